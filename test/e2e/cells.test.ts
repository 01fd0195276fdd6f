import { blockOf, printed1 } from "../support/models";
import { eventually } from "./session";
import { rounded, workbooks } from "./suite";

const open = workbooks();

test("a typed formula spills the best plan, and follows an edit", async () => {
  const s = await open({ painted: true });
  const plan = async () => rounded((await s.host.values("Sheet1", "E2:E5")).flat());
  await s.host.enter("Sheet1", "A1", blockOf(printed1));
  await s.type("Sheet1", "D1", "=EPQ.OPTIMIZE(A1:B30)");
  expect(await eventually(plan, ([rate]) => rate)).toEqual([1525.98, 763.3, 423.57, 18247.62]);

  await s.type("Sheet1", `B${Object.keys(printed1).indexOf("pi") + 1}`, "1");
  expect(await eventually(plan, ([rate]) => rate && rate !== 1525.98)).toEqual([1150.36, 119.92, 589.87, 2893.75]);
});

test("cells calculate in an empty sheet while the pane's UI code has not arrived", async () => {
  const s = await open({ block: /pane\.\w+\.js/ });
  await s.host.enter("Sheet1", "A1", [["=EPQ.OPTIMIZE(EPQ.EXAMPLE())"]]);
  const [[profit]] = await eventually(
    () => s.host.values("Sheet1", "B5"),
    ([[value]]) => value,
  );
  expect(profit).toBeCloseTo(2242.59, 2);
  await s.see("Loading EPQ…");
});

test("errors reach the cell with their message, and an error cell spoils only its own row", async () => {
  const s = await open();
  await s.host.enter("Sheet1", "A1", [
    ['=EPQ.BEST("TEP",EPQ.EXAMPLE(),"E[x]",20)', '=EPQ.BEST("TEP",EPQ.EXAMPLE(),"gamma1",900)'],
    ["SKU", "K", "h", "D", "P", '=EPQ.BEST("Q",A2:E4)'],
    ["A", "=1/0", 5, 200, 1000],
    ["B", 100, 5, 200, 1000],
  ]);
  const cells = await eventually(
    () => s.host.values("Sheet1", "A1:F4"),
    (rows) => rows[0][0] && rows[0][1] && rows[3][5],
  );
  expect([cells[0][0], cells[0][1], cells[3][5]]).toEqual(["#VALUE!", "#N/A", 100]);
  expect(cells[2][5]).toMatch(/Setup cost \(K\) is the error #DIV\/0!/);
  expect((await s.host.functionErrors()).map(({ message }: any) => message)).toContain(
    "Defect rate (E[x]) is 20; it must be below 1. Did you mean 20%?",
  );
});

test("the preview opens on a planner's template, solved", async () => {
  const s = await open({ starter: true, painted: true });
  const [[advice]] = await eventually(
    () => s.host.values("Make in batches", "A2"),
    ([[cell]]) => cell,
  );
  expect(advice).toMatch(/^Make 3,093 units at a time/);
});

test("a formula with no range takes cells from anywhere, fills down, and spills a row of values", async () => {
  const s = await open();
  await s.host.enter("Costs", "F9", [[5]]);
  const lot = (row: number) => `=EPQ.BEST("Q","D",A${row},"K",B${row},"h",Costs!$F$9)`;
  await s.host.enter("Sheet1", "A1", [
    [250, 100, lot(1), '=EPQ.TEP(0,{50,100},3,"K",B1,"h",Costs!F9,"D",A1)'],
    [1000, 400, lot(2)],
  ]);
  const cells = await s.settled(() => s.host.values("Sheet1", "C1:E2"));
  expect(rounded(cells.flat())).toEqual([100, 750 - 500 - 125, 750 - 250 - 250, 400, "", ""]);
});
