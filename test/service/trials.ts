// Random products, each planned by the built BEST and then simulated under that plan.
import { EPQ } from "../support/builtFunctions";
import { randomSource } from "../support/randomModels";
import { Line, Measured, Sizes, World, simulate, variancePerUnit } from "./simulate";

type Random = ReturnType<typeof randomSource>;

export interface Trial {
  world: World;
  inputs: (string | number)[];
  measure: "level" | "fill";
  target: number;
  policy: { point: number; lot: number };
  safetyStock: number;
  status: string;
  /** The status says that the service cannot be kept or promised. */
  isExcused: boolean;
  delivered: Measured;
}

function randomLine({ between, chance, pick }: Random, demand: number, cycle: number): Line {
  const load = chance(0.5) ? between(0.8, 0.95) : between(0.2, 0.8);
  const defectRate = chance(0.3) ? between(0.02, 0.12) : 0;
  const scrapShare = defectRate && pick([0, 0.5, 1]);
  const boughtShare = chance(0.25) ? between(0.1, 0.6) : 0;
  const boughtFirst = boughtShare > 0 && chance(0.5);
  // A share that arrives last does not relieve the line.
  const needed = demand * (boughtFirst ? 1 - boughtShare : 1);
  const rate = needed / load / (1 - defectRate);
  const setupTime = chance(0.25) ? between(0.05, 0.4) * (1 - load) * cycle : 0;
  return { rate, setupTime, defectRate, scrapShare, reworkRate: rate * between(1, 3), boughtShare, boughtFirst };
}

function randomWorld(random: Random, cycle: number): World {
  const { between, chance, pick, scale } = random;
  const sizes = chance(0.5) ? undefined : pick<Sizes>(["single", "fixed", "geometric", "skewed"]);
  const size = !sizes || sizes === "single" ? 1 : Math.round(scale(2, 40));
  const demand = sizes ? size * scale(0.15, 8) : scale(20, 2000);
  const leadTime = scale(0.5, 6);
  return {
    demand,
    sd: sizes ? Math.sqrt(demand * variancePerUnit(sizes, size)) : demand * between(0.05, 0.4),
    sizes,
    size,
    leadTime,
    leadTimeSd: chance(0.3) ? leadTime * between(0.05, 0.4) : 0,
    lateness: pick<World["lateness"]>(["gamma", "lognormal", "normal"]),
    ordersCross: chance(0.5),
    review: chance(0.3) ? pick([1, 2, 4]) : 0,
    line: chance(0.45) ? randomLine(random, demand, cycle) : undefined,
  };
}

/** With costs for which a lot of about `cycle` weeks is best. */
function inputsOf({ demand, sd, leadTime, leadTimeSd, review, line }: World, cycle: number) {
  const idle = line ? Math.max(0.05, 1 - demand / line.rate) : 1;
  const inputs: Record<string, string | number> = {
    "Weekly demand": demand,
    "Weekly demand SD": sd,
    "Lead time (weeks)": leadTime,
    "Lead time SD (weeks)": leadTimeSd,
    "Review period (weeks)": review,
    "Holding cost per unit per week": 0.1,
    [line ? "Setup cost" : "Order cost"]: (0.1 * idle * demand * cycle * cycle) / 2 / (line?.boughtShare ? 2 : 1),
    ...(line && {
      "Production rate per week": line.rate,
      "Setup time (weeks)": line.setupTime,
      "Defect rate": line.defectRate,
      "Scrap share": line.scrapShare,
      "Rework rate per week": line.defectRate && line.reworkRate,
      "Outsourced share": line.boughtShare,
      Delivery: line.boughtFirst ? "first" : 0,
    }),
  };
  return Object.entries(inputs).flatMap((pair) => (pair[1] ? pair : []));
}

/** A short run is repeated at greater length until its error is this small, or it is plainly on one side. */
const FINE_ERROR = 0.002;

export async function trialOf(seed: number, cycles: number): Promise<Trial> {
  const random = randomSource(seed);
  const { chance, pick, scale } = random;
  const cycle = scale(1.5, 16);
  const world = randomWorld(random, cycle);
  if (world.line && world.review) world.line.setupTime *= Math.min(1, world.review / cycle);
  const measure = chance(0.5) ? "level" : "fill";
  const target = pick([0.9, 0.95, 0.95, 0.98, 0.99]);
  const inputs = [...inputsOf(world, cycle), measure === "level" ? "Service level" : "Fill rate", target];
  if (world.sizes && !world.review) inputs.push("Lot multiple", 1);
  const asked = `${world.review ? "Order up to" : "Reorder point"}, Lot size, Safety stock, Status`;
  const [[point, lot, safetyStock, status]] = await EPQ.BEST(asked, ...inputs);
  const policy = { point, lot };
  const isExcused = /the service cannot be/.test(status);
  const isOpen = ({ value, error }: Measured) => error > FINE_ERROR && value - 3 * error < target - 0.01;
  let delivered = simulate(world, policy, measure, cycles, seed);
  for (let times = 4; times <= 16 && !isExcused && isOpen(delivered); times *= 4)
    delivered = simulate(world, policy, measure, times * cycles, seed);
  return { world, inputs, measure, target, policy, safetyStock, status, isExcused, delivered };
}

export const shortBy = ({ target, delivered }: Trial) => target - delivered.value;

/** It keeps safety stock, and runs short less than a fifth as often as it may. */
export const isOverstocked = ({ target, delivered, safetyStock }: Trial) =>
  safetyStock > 0 && 1 - delivered.value < (1 - target) / 5;
