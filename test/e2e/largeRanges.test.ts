import { blockOf, textbook } from "../support/models";
import { Session, eventually } from "./session";
import { pretendWeb, workbooks } from "./suite";

const open = workbooks();
const HEADER = ["SKU", "K", "h", "D"];

async function select(s: Session, cells: unknown[][], address: string) {
  await s.host.enter("List", "A1", cells);
  await s.host.select("List", address);
  await s.press("Use selection");
  await s.see("Read from List");
}

async function insertLots(s: Session, sheet: string, address: string) {
  await s.host.select(sheet, address);
  await s.choose("In the selected cell", "Lot size");
  await s.press("Insert formula");
}

test("whole columns reach a formula as their filled part and room to grow, and the pane follows them all", async () => {
  const s = await open();
  await select(s, [HEADER, ["A", 100, 5, 250]], "A:D");
  await s.host.enter("List", "A3", [["B", 100, 5, 1000]]);
  await s.see("Read from List, A1:D104");
  await insertLots(s, "List", "A150");
  await s.see("away from your inputs");
  await insertLots(s, "Sheet1", "A1");
  await s.see("'List'!$A$1:$D$104,");
  await s.host.enter("List", "A4", [["C", 100, 5, 2250]]);
  await eventually(
    () => s.host.values("Sheet1", "A2:A5"),
    (lots) => lots.join() === "100,200,300,",
  );
  await s.host.enter("List", "A140", [["D", 100, 5, 4000]]);
  await s.see("Read from List, A1:D241");
});

test.each([
  ["A1:C40", "$A$1:$C$40"],
  ["A1:AD4", "$A$1:$C$4"],
  ["A:B", "$A$1:$B$105"],
])("a live sheet on the selection %s reads %s", async (selection, address) => {
  const s = await open();
  await select(s, blockOf(textbook), selection);
  const sheet = await s.write("Write live plan");
  expect((await s.host.formulas(sheet)).flat().join()).toContain(`'List'!${address}`);
  expect((await s.settled(() => s.host.values(sheet))).flat()).toContainEqual(514);
});

test("on the web, a formula on more than 5 MB is refused with its cure", async () => {
  const s = await open();
  await pretendWeb(s);
  // Each of these letters takes three bytes.
  const products = Array.from({ length: 160 }, (_, index) => [`${index} ${"品".repeat(11_000)}`, 100, 5, 250]);
  await select(s, [HEADER, ...products], "A1:D161");
  await insertLots(s, "Sheet1", "A1");
  await s.see(/Nothing was written: List, A1:D161 is more than Excel on the web.*without live formulas/);
  await s.view("Plan");
  await s.check("As live formulas");
  await s.press("Write to sheet");
  await s.see("Nothing was written: List, A1:D161");
  expect([await s.host.sheetNames(), await s.host.formulas("Sheet1")]).toEqual([["Sheet1", "List"], [[""]]]);
});

test("on the web, room to grow never takes a range past 10,000 cells, and a larger one gets a caution", async () => {
  const s = await open();
  await pretendWeb(s);
  const products = (count: number) => Array.from({ length: count }, (_, index) => [`P${index}`, 100, 5, 250]);
  await select(s, [HEADER, ...products(2450)], "A:D");
  await s.see("Read from List, A1:D2500");
  await s.host.enter("List", "A2", products(2550));
  await s.see("Read from List, A1:D2652");
  await insertLots(s, "Sheet1", "A1");
  await s.see("If you see #CALC!");
});
