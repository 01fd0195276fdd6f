import { blockOf, printed1 } from "../support/models";
import { eventually } from "./session";
import { rounded, workbooks } from "./suite";

const open = workbooks();

test("a typed formula spills the best plan, and follows an edit", async () => {
  const s = await open();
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

test("the preview opens on the starter sheet, solved, with the user's own plan checked beside it", async () => {
  const s = await open({ starter: true });
  const cells = await eventually(
    () => s.host.values("EPQ model", "E5:G13"),
    (rows) => rows[8][1] && rows[8][2] && rows[4][2],
  );
  expect(cells[0]).toEqual(["Result", "Best plan", "Your plan"]);
  expect(cells[4][1]).toBeCloseTo(2242.59, 2);
  expect(cells[4][2]).toBeLessThan(cells[4][1]);
  expect(cells[8]).toEqual(["Status", "proven best", "OK"]);

  await s.type("EPQ model", "G6", "100");
  await eventually(
    () => s.host.values("EPQ model", "G13"),
    ([[check]]) => /Runs out of stock during production/.test(check),
  );
});
