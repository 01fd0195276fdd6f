// Each function's call on one product, with every optional argument left out. The functions for lists, histories and
// plans by period have parts of their own.
import { EPQ, best } from "../support/builtFunctions";
import { Inputs, blockOf, tableOf } from "../support/models";
import { HARD_PRODUCTS } from "./hardProducts";
import { atMost } from "./targets";

const RISK_TRIALS = 10_000;
/** Where so few trials show that all of them would take longer than this, their time is scaled up instead. */
const RISK_SAMPLE = { trials: 100, mostSeconds: 5 };

type Call = () => Promise<unknown>;

/** An error is an answer too: a goal may be out of reach, and a function may not apply to the product. */
async function timed(call: Call) {
  const start = performance.now();
  const isError = await call().then(
    () => false,
    () => true,
  );
  return { seconds: (performance.now() - start) / 1000, isError };
}

const firstOf = (inputs: Inputs, ...labels: string[]) => labels.find((label) => label in inputs)!;
const fixedCostOf = (inputs: Inputs) => firstOf(inputs, "K", "Setup cost", "Order cost");
const holdingCostOf = (inputs: Inputs) => firstOf(inputs, "h", "Carrying rate");

async function callsOn(inputs: Inputs): Promise<Record<string, Call>> {
  const block = blockOf(inputs);
  const [K, h] = [fixedCostOf(inputs), holdingCostOf(inputs)];
  const around = (label: string) => [0.6, 0.8, 1, 1.2, 1.4].map((factor) => [factor * inputs[label]]);
  const [rate, lot, price, profit] = (await EPQ.BEST("P, Q, p, TEP", block))[0];
  const profitWithDearerStock = await best("TEP", block, h, 1.7 * inputs[h]);
  const scenarios = [["Input", "Base", "Dear"], ...block.map((row) => [...row, row[0] === K ? 2 * row[1] : row[1]])];
  const atPlan = (id: string): [string, Call] => [id, () => EPQ[id](rate, lot, price, block)];
  const onBlock = (id: string): [string, Call] => [id, () => EPQ[id](block)];
  return {
    ...Object.fromEntries(["PLAN", "OPTIMIZE", "READ", "SERVICE", "SENSITIVITY", "COMPARE"].map(onBlock)),
    ...Object.fromEntries(["TEP", "CHECK", "BREAKDOWN", "CYCLE", "HESSIAN"].map(atPlan)),
    BEST: () => EPQ.BEST("Q", block),
    DEMAND: () => EPQ.DEMAND(price, block),
    UNITCOST: () => EPQ.UNITCOST(rate, block),
    ORDERS: () => EPQ.ORDERS(tableOf([{ ...inputs, "On hand": 10, "Reorder point": 50 }])),
    SCENARIOS: () => EPQ.SCENARIOS(scenarios),
    SWEEP: () => EPQ.SWEEP(block, K, around(K)),
    GRID: () => EPQ.GRID(block, K, around(K), h, around(h)),
    "GOALSEEK, met": () => EPQ.GOALSEEK("TEP", profitWithDearerStock, h, block),
    "GOALSEEK, lot": () => EPQ.GOALSEEK("Q", 1.2 * lot, K, block),
    "GOALSEEK, break-even": () => EPQ.GOALSEEK("TEP", 0, K, block),
    "GOALSEEK, out of reach": () => EPQ.GOALSEEK("TEP", profit + 10 * Math.abs(profit), K, block),
  };
}

async function secondsOfRisk(inputs: Inputs): Promise<number> {
  const uncertain = [fixedCostOf(inputs), holdingCostOf(inputs)];
  const draws = uncertain.map((label) => [label, "uniform", 0.7 * inputs[label], 1.3 * inputs[label]]);
  const risk = (trials?: number) => () => EPQ.RISK(blockOf(inputs), draws, trials);
  // The first sample would also time the compiler.
  await risk(RISK_SAMPLE.trials)();
  const scaled = ((await timed(risk(RISK_SAMPLE.trials))).seconds * RISK_TRIALS) / RISK_SAMPLE.trials;
  return scaled > RISK_SAMPLE.mostSeconds ? scaled : (await timed(risk())).seconds;
}

export async function defaultCallTargets() {
  const rows = [];
  for (const [product, inputs] of Object.entries(HARD_PRODUCTS)) {
    const calls = [];
    for (const [name, call] of Object.entries(await callsOn(inputs))) calls.push({ name, ...(await timed(call)) });
    const { name: slowest, seconds } = calls.reduce((first, second) =>
      second.seconds > first.seconds ? second : first,
    );
    rows.push({
      product,
      proven: !(await best("Status", blockOf(inputs))).includes("without proof"),
      slowest,
      seconds: +seconds.toFixed(2),
      RISK: +(await secondsOfRisk(inputs)).toFixed(2),
      errors: calls.flatMap(({ name, isError }) => (isError ? name.replace("GOALSEEK, ", "") : [])).join(", "),
    });
  }
  console.log("Default calls on one product, in seconds");
  console.table(rows);
  return [
    atMost("seconds for the slowest default call", Math.max(...rows.map(({ seconds }) => seconds)), 1),
    atMost("seconds for the slowest RISK", Math.max(...rows.map(({ RISK }) => RISK)), 0.5),
  ];
}
