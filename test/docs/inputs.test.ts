// Reads docs/inputs.md as a planner would, and types what each row says into the built functions.
import { readFileSync } from "node:fs";
import { INPUTS, INPUT_KEYS, isOfTimeline } from "../../src/model/inputs";
import { EPQ, errorOf } from "../support/builtFunctions";
import { INPUTS_PAGE, withInputReference } from "./inputReference";

const PAGE = readFileSync(INPUTS_PAGE, "utf8");

const ROWS = [...PAGE.matchAll(/^\| \*\*(.+?)\*\*(?: to (\d+))?.*? \| .+ \| (.+) \| (.+) \|$/gm)].flatMap(
  ([, first, count, toType, ifBlank]) =>
    Array.from({ length: Number(count ?? 1) }, (_, index) => ({
      name: count ? first.replace(/1$/, String(index + 1)) : first,
      toType,
      ifBlank,
    })),
);

type Pairs = Record<string, unknown>;
const flat = (pairs: Pairs): unknown[] => Object.entries(pairs).flatMap((pair) => (pair[1] === undefined ? [] : pair));
const isByPeriod = (name: string): boolean => INPUT_KEYS.some((key) => INPUTS[key].name === name && isOfTimeline(key));

const COSTS = { "Setup cost": 500, "Holding cost": 2 };
const plan = (pairs: Pairs) =>
  EPQ.BEST("Lot size, Total cost, Reorder point, Status", ...flat({ Demand: 1200, ...COSTS, ...pairs }));
const order = (pairs: Pairs) => EPQ.BEST("Order now", ...flat({ "On hand": 5, "Max stock": 20, ...pairs }));
const timeline = (pairs: Pairs) =>
  EPQ.TIMELINE([[90, 120, 80]], "orders", ...flat({ ...COSTS, "Hours per unit": 1, "Hours available": 200, ...pairs }));
const schedule = (pairs: Pairs) =>
  EPQ.SCHEDULE(
    [
      ["Product", "Weekly demand", "Weekly production rate", "Setup cost", "Weekly holding cost", "Setup time (weeks)"],
      ["Bolt", 100, 400, 50, 1, 0.1],
    ],
    "summary",
    ...flat(pairs),
  );

/** Whether the value is refused for what it is. A complaint about another input does not count. */
async function isRefused(name: string, value: unknown): Promise<boolean> {
  const call = isByPeriod(name) ? timeline : name === "Max runs" ? schedule : plan;
  const sentences = (await errorOf(call({ [name]: value }))).split(/(?<=\.) /);
  return sentences.some((text) => text.includes(name) && /must be|not a date/.test(text) && !/which is/.test(text));
}

/** Values at the very edge of what the words allow, and just beyond it. */
function examplesOf(toType: string): { allowed: unknown[]; refused: unknown[] } {
  const allowed: unknown[] = [...toType.matchAll(/`(.+?)`/g)].map(([, word]) => word);
  const refused: unknown[] = allowed.includes("best") ? ["plenty"] : ["plenty", "best"];
  if (toType.startsWith("`")) return { allowed, refused: [...refused, 3] };
  const date = /^A date, such as (.+)/.exec(toType)?.[1];
  if (date) return { allowed: [date, 46_000], refused: [...refused, -1] };
  if (toType.includes("any number")) return { allowed: [...allowed, -1e6, 1e6], refused };

  const typed = (value: number): unknown => (toType.includes("%") ? `${value}%` : value);
  const [low, high] = [...toType.matchAll(/-?\d+/g)].map(Number);
  const step = toType.includes("whole") ? 1 : 0.5;
  allowed.push(typed(toType.includes("more than") ? low + 1 : low));
  refused.push(typed(low - step));
  if (toType.includes("whole")) refused.push(low + 1.5);
  const top = toType.includes("less than") ? high - step : high;
  allowed.push(typed(high === undefined ? 1000 : top));
  if (high !== undefined) refused.push(typed(top + step));
  return { allowed, refused };
}

test("the tables match the declarations; `npx tsx test/docs/inputReference.ts` rewrites them", () => {
  expect(PAGE).toBe(withInputReference(PAGE));
});

test("every input has one row, in words", () => {
  expect(ROWS.map(({ name }) => name).sort()).toEqual(INPUT_KEYS.map((key) => INPUTS[key].name).sort());
  expect(PAGE).not.toMatch(/Infinity|NaN|undefined|[≥≤]/);
});

test.each(ROWS)("$name takes what its row says, and nothing else", async ({ name, toType }) => {
  const { allowed, refused } = examplesOf(toType);
  const turnedDown = [];
  for (const value of [...allowed, ...refused]) if (await isRefused(name, value)) turnedDown.push(value);
  expect(turnedDown).toEqual(refused);
});

const STAND_INS = ROWS.flatMap(({ name, toType, ifBlank }) => {
  const [, word, number] = /^(?:Counts as )?(?:`(.+?)`|(\d+)$)/.exec(ifBlank) ?? [];
  const values = [word, number && Number(number), toType.includes("more than 0") ? 0 : undefined];
  return ifBlank.startsWith("Needed") ? [] : values.flatMap((value) => (value === undefined ? [] : { name, value }));
});

test.each(STAND_INS)("$name of $value is the same as leaving it out", async ({ name, value }) => {
  for (const call of isByPeriod(name) ? [timeline] : name === "On hand" ? [plan] : [plan, order])
    expect(await errorOf(call({ [name]: value }))).toBe(await errorOf(call({ [name]: undefined })));
});

test.each(ROWS.filter(({ ifBlank }) => ifBlank.startsWith("Needed")))("$name is needed", async ({ name }) => {
  expect(await errorOf(plan({ [name]: undefined }))).toMatch(new RegExp(`^#VALUE! .*${name} .*is missing`));
});
