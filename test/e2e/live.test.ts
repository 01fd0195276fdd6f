import { blockOf, printed1 } from "../support/models";
import { BOUGHT } from "../support/reports";
import { BOTTLES } from "../support/sheets";
import { Session, eventually } from "./session";
import { from, workbooks } from "./suite";
import { SCENARIOS, insert, STOCKED, SHARED_SPACE } from "./tour";

const open = workbooks();

const INPUTS = blockOf({ ...printed1, p: 500 });
const rowOf = (label: string) => INPUTS.findIndex(([each]) => each === label) + 1;
// prettier-ignore
const LIST = [["SKU", "Note", "D", "K", "h", "Current lot size", "P"], ["A", "red", 200, 100, 5, 50, ""], ["B", "blue", 900, 40, 2, 100, ""]];

async function setRange(s: Session, axis: number, from: string, to: string) {
  await s.fill("From", from, axis);
  await s.fill("To", to, axis);
  await s.fill("Points", "4", axis);
}

/** Each live sheet, with an edit that it must follow. */
const SHEETS = [
  { view: "Plan", follows: [`B${rowOf("K")}`, 3000] },
  { view: "Sensitivity", follows: [`B${rowOf("Kc")}`, 2.01] },
  { view: "Sweep", prepare: (s: Session) => setRange(s, 0, "5", "20"), follows: [`B${rowOf("K")}`, 3000] },
  {
    view: "Sweep",
    async prepare(s: Session) {
      await s.check("Vary a second input");
      await setRange(s, 0, "5", "20");
      await setRange(s, 1, "1000", "6000");
    },
    follows: [`B${rowOf("gamma1")}`, 300],
  },
  { view: "Compare", follows: [`B${rowOf("K")}`, 3000] },
  { view: "Goal seek", follows: [`B${rowOf("gamma1")}`, 340] },
  { view: "Plan", cells: STOCKED, follows: ["E3", 19.7] },
  { view: "Carbon", cells: STOCKED, follows: ["B8", 3] },
  { view: "Plan", cells: SHARED_SPACE, follows: ["F2", 30] },
  { view: "Scenarios", cells: SCENARIOS, follows: ["C2", 20_000] },
  { view: "Plan", cells: LIST, follows: ["C2", 800] },
];

/** The page's rows that hold anything. */
async function page(s: Session, sheet: string): Promise<any[][]> {
  const { area } = await s.host.page(sheet);
  const cells = (await s.host.values(sheet)).slice(0, area.rows).map((row: unknown[]) => row.slice(0, area.columns));
  return cells.map((row: unknown[]) => row.filter((cell) => cell !== "")).filter((row: unknown[]) => row.length > 0);
}

/** Everything a reader sees: the page, and what each chart plots. A sentence may break at another word. */
async function look(s: Session, sheet: string) {
  const rows = await page(s, sheet);
  const plotted = (await s.host.charts(sheet)).map(({ title, series }: any) => [title, series]);
  const all = [rows.filter((row) => row.length === 1).join(" "), rows.filter((row) => row.length > 1), plotted];
  return JSON.stringify(all, (_, value) => (typeof value === "number" ? Number(value.toPrecision(9)) : value));
}

const says = (s: Session, sheet: string, text: RegExp) =>
  eventually(
    async () => (await page(s, sheet)).flat().join(" "),
    (shown) => text.test(shown),
  );

async function writeLive(s: Session) {
  await s.check("As live formulas");
  const sheet = await s.write();
  await s.settled(async () => undefined);
  return sheet;
}

/** Types into the cell that is so far from the first one with this text. */
async function typeNear(s: Session, sheet: string, text: string, down: number, across: number, value: unknown) {
  const cells = await s.host.values(sheet);
  const row = cells.findIndex((line: unknown[]) => line[0] === text);
  await s.host.enter(sheet, `${String.fromCharCode(65 + across)}${row + down + 1}`, [[value]]);
}

test.each(SHEETS)(
  "live sheet %#, of $view, equals one written afresh after an edit",
  async ({ view, cells = INPUTS, prepare, follows }) => {
    const s = await open();
    await s.typeInputs(cells);
    await s.view(view);
    await prepare?.(s);
    await s.host.rename("Inputs", "Q1 plan");
    const old = await writeLive(s);
    const before = await look(s, old);
    expect([/No figures|more to show|not read/.test(before), await s.host.functionErrors()]).toEqual([false, []]);

    await s.host.enter("Q1 plan", String(follows[0]), [[follows[1]]]);
    await eventually(
      () => look(s, old),
      (shown) => shown !== before,
    );
    await s.settled(() => look(s, old));
    const fresh = await s.write();
    expect(await s.settled(() => look(s, fresh))).toBe(await look(s, old));
  },
);

test("a live plan says why it has become impossible, and warns of an input typed under its range", async () => {
  const s = await open();
  await s.typeInputs(BOTTLES);
  const sheet = await s.write("Write live plan");
  await says(s, sheet, /Make 3,093 units/);
  await s.host.enter("Inputs", "B1", [[60_000]]);
  expect(await says(s, sheet, /the line can make only 50000/)).not.toMatch(/3,093|again/);
  expect((await s.host.charts(sheet))[0].series[0].y.filter((cost: unknown) => typeof cost === "number")).toEqual([]);

  await s.host.enter("Inputs", "B1", [[12_000]]);
  await s.host.insertRows("Inputs", BOTTLES.length, 1);
  await s.host.enter("Inputs", `A${BOTTLES.length + 1}`, [["Max lot size", 2500]]);
  await says(s, sheet, /Make 3,093 units.*typed just under your inputs is not read/);
  await s.see('"Max lot size", just under your inputs, is not read.');
  await s.press("Include it");
  await s.see("Make 2,500 units");
});

test("a template takes an input in its spare rows, and warns of one below them", async () => {
  const s = await open();
  const sheet = await insert(s, "Buy in lots");
  const warning = async () => (await s.host.values(sheet, "A5"))[0][0];
  await s.host.enter(sheet, "A13", [["Max lot size", 300]]);
  await eventually(async () => from(await s.host.values(sheet), "Lot size", 1, 2)[0]?.[1] === 300);
  expect(await warning()).toBe("");
  await s.host.enter(sheet, "A17", [["Min lot size", 100]]);
  expect(await eventually(warning)).toMatch(/typed just under your inputs is not read/);
});

test("a live tornado, written in four actions, follows its changes, and a low or high value that is typed over", async () => {
  const s = await open();
  await s.typeInputs(BOUGHT);
  await s.press("Tornado");
  const sheet = await s.write();
  await says(s, sheet, /-50% and \+50%/);
  const demand = async () => (await page(s, sheet)).find(([label]) => label === "Annual demand")!;
  await typeNear(s, sheet, "Change", 4, 0, 3);
  await eventually(demand, (row) => row[3] === 40_000 && Math.abs(row[5] - 2000) < 1e-6);
  expect((await s.host.charts(sheet))[2].series[0].x.slice(0, 5)).toEqual([-0.5, -0.25, 0, 0.25, 3]);

  await typeNear(s, sheet, "Annual demand", 0, 2, 100);
  await says(s, sheet, /Annual demand moves it most: at 100 it is \$100, and at 40,000 it is \$2,000/);
  const [{ series }] = await s.host.charts(sheet);
  expect([series[0].x[0], Math.round(series[0].y[0]), Math.round(series[1].y[0])]).toEqual([
    "Annual demand",
    -900,
    1000,
  ]);
  await s.host.enter("Inputs", "B1", [[50]]);
  await says(s, sheet, /Annual demand is 50 in your inputs, which is not between its low and high value/);
});

test("a live two-way table, written in five actions, follows both its edges, and says when they miss the inputs", async () => {
  const s = await open();
  await s.typeInputs(BOUGHT);
  await s.press("Two-way table");
  await s.choose("Show", "Lot size");
  const sheet = await s.write();
  await says(s, sheet, /The lot size runs from/);
  const corner = "Carrying rate down, Cost per order across";
  await typeNear(s, sheet, corner, 0, 1, 400);
  await typeNear(s, sheet, corner, 1, 0, 0.4);
  await eventually(
    async () => from(await s.host.values(sheet), corner, 2, 2)[1][1] === Math.sqrt((2 * 10_000 * 400) / 2),
  );
  await s.host.enter("Inputs", "B2", [[900]]);
  await says(s, sheet, /Cost per order is \$900 in your inputs, which is outside the values tried/);
});

test("without the add-in a live sheet shows no figures, and says why", async () => {
  const s = await open();
  await s.typeInputs(BOUGHT);
  const sheet = await s.write("Write live plan");
  await says(s, sheet, /Order 1,000 units/);
  const entered = await s.host.entered(sheet);
  const column = entered[2].findIndex((cell: unknown) => String(cell).startsWith("=EPQ.REPORT"));
  await s.host.enter(sheet, `${String.fromCharCode(65 + column)}3`, [["=NOSUCHFUNCTION(1)"]]);
  expect(await says(s, sheet, /the EPQ add-in is not installed/)).not.toMatch(/Lot size|Total cost| 0 /);
});

test("a live goal chart reaches a new target", async () => {
  const s = await open();
  await s.useInputs(INPUTS);
  await s.view("Goal seek");
  await s.check("As live formulas");
  const sheet = await s.write();
  await says(s, sheet, /The profit would be 0/);
  await typeNear(s, sheet, "Target: Profit per period", 0, 1, 3000);
  const end = async () => (await s.host.charts(sheet))[0].series[0].y.at(-1);
  expect(await eventually(end, (profit) => Math.abs(profit - 3000) < 1)).toBeCloseTo(3000, 3);
});

test("Your plan follows the inputs, and shows no profit for a plan that cannot be run", async () => {
  const s = await open();
  const sheet = await insert(s, "The paper's Example 1, as printed");
  const cells = await s.host.values(sheet);
  const plans = () => s.host.values(sheet, "F7:G14");
  const before = await eventually(plans, (rows) => rows[3][1] > 0);
  await s.host.enter(sheet, `B${cells.findIndex(([label]: string[]) => label === "Rework rate (P1)") + 1}`, [[40]]);
  const after = await eventually(plans, (rows) => rows[3][1] > 0 && rows[3][1] < before[3][1] - 100);
  expect([after[2][1], after[7][1], after[3][1] <= after[3][0]]).toEqual([after[2][0], "OK", true]);

  await s.host.enter(sheet, "G7", [[100]]);
  await eventually(plans, (rows) => rows[3][1] === "cannot be run" && /Runs out of stock/.test(rows[7][1]));
});
