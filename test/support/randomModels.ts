import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { Inputs } from "./models";

export function randomSource(seed: number) {
  const generator = mersenne(seed);
  const between = (low: number, high: number) => low + (high - low) * uniformFloat64(generator);
  return {
    between,
    /** Even on a log scale. */
    scale: (low: number, high: number) => low * (high / low) ** between(0, 1),
    chance: (probability: number) => between(0, 1) < probability,
    pick: <T>(items: T[]) => items[Math.floor(between(0, items.length))],
  };
}

export type Random = ReturnType<typeof randomSource>;

/** A plausible plant, with the spread of sizes and limits found in test/cases/optima.json. */
export function ordinaryModel({ between, scale, chance }: Random): Inputs {
  const [cost, volume] = [scale(1, 5000), scale(10, 2e5)];
  const designRate = volume * scale(1, 20);
  const overhead = cost * scale(0.01, 0.2);
  const inputs: Inputs = {
    K: cost * volume * scale(0.002, 0.5),
    Kc: cost * between(0, 1),
    gamma1: cost,
    gamma2: overhead * designRate,
    gamma3: overhead / designRate,
    CR: cost * scale(0.03, 0.5),
    CcR: cost * 0.005,
    beta1: between(-0.9, 0),
    beta2: between(0.05, 0.5),
    pmin: cost * between(0.4, 1.6),
    pmax: cost * between(2.5, 6),
    xi1: volume,
    h: cost * scale(0.01, 0.3),
    hc: cost * 0.001,
    h1: cost * scale(0.01, 0.4),
    hc1: cost * 0.001,
    "E[x]": between(0.02, 0.6),
    pi: between(0.02, 0.95),
    P1: volume * scale(0.5, 20),
  };
  if (chance(0.2)) inputs.P = volume * scale(0.7, 5);
  else if (chance(0.21)) inputs["Max production rate"] = volume * scale(0.7, 5);
  if (chance(0.07)) inputs.Q = volume * scale(0.1, 2);
  else if (chance(0.06)) inputs["Min lot size"] = volume * scale(0.3, 3);
  else if (chance(0.22)) inputs["Max lot size"] = volume * scale(0.2, 2);
  if (chance(0.23)) inputs["Supplier unit price"] = cost * between(1.1, 1.6);
  if (chance(0.17)) inputs["Price floor"] = inputs.pmin + (inputs.pmax - inputs.pmin) * between(0.1, 0.6);
  if (chance(0.17)) {
    inputs["Defect rate SD"] = inputs["E[x]"] * between(0.05, 0.25);
    inputs["Worst defect rate"] = inputs["E[x]"] + 2 * inputs["Defect rate SD"];
  }
  return inputs;
}

const MONEY = [
  "K",
  "Kc",
  "gamma1",
  "gamma2",
  "gamma3",
  "CR",
  "CcR",
  "h",
  "hc",
  "h1",
  "hc1",
  "pmin",
  "pmax",
  "p",
  "Supplier unit price",
  "Price floor",
  "Price ceiling",
];
const RATES = ["xi1", "P1", "P", "D", "Min production rate", "Max production rate"];
const PER_UNIT = MONEY.filter((label) => !["K", "Kc", "gamma2"].includes(label));

/** The same plant with amounts of money, rates per period and quantities multiplied by these factors. */
export function inOtherUnits(inputs: Inputs, money: number, time: number, quantity = 1): Inputs {
  const factor = (label: string) =>
    (MONEY.includes(label) ? money : 1) *
    (RATES.includes(label) ? time * quantity : 1) *
    (["gamma2", "h", "hc", "h1", "hc1"].includes(label) ? time : 1) *
    (["Q", "Min lot size", "Max lot size"].includes(label) ? quantity : 1) *
    (PER_UNIT.includes(label) ? 1 / quantity : 1) *
    (label === "gamma3" ? 1 / (time * quantity) : 1);
  return Object.fromEntries(
    Object.entries(inputs).map(([label, value]) => [label, typeof value === "number" ? value * factor(label) : value]),
  );
}
