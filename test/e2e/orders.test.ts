import { SALES, STOCK } from "../support/stock";
import { Session, eventually } from "./session";
import { rowLabelled, workbooks } from "./suite";

const open = workbooks();

/** Four actions: select the sales, Use selection, select the stock, Join the selection. */
async function joined(stock: unknown[][] = STOCK) {
  const s = await open();
  await s.host.enter("Stock", "A1", stock);
  await s.useInputs(SALES, "Sales");
  await s.host.select("Stock", `A1:H${stock.length}`);
  await s.press("Join the selection");
  await s.see("Joined with Stock");
  return s;
}

async function written(s: Session, sheet: string) {
  const cells: any[][] = await s.host.values(sheet);
  const header = rowLabelled(cells, "SKU");
  const at = (label: string, heading: string) => rowLabelled(cells, label)[header.indexOf(heading)];
  return { cells, at };
}

test("a sales export and a stock list give a written order list in five actions", async () => {
  const s = await joined();
  const { cells, at } = await written(s, await s.write("Write the order list"));

  // Sales never vary, so the reorder points are 7 days at 10 and 14 days at 4.
  expect([at("A-1", "Order now"), at("B-2", "Order now")]).toEqual([24, 10]);
  expect(["Total, Acme", "Total, Brill", "Total"].map((total) => at(total, "Order value"))).toEqual([120, 200, 320]);
  const text = cells.flat().join(" ");
  expect(text).toContain("C-3 is not in the stock list.");
  expect(text).toContain("D-4 is not in the sales history.");
  expect(text).toContain("Service level = 95%");
});

test("with no lead time in either, typing it is the sixth action", async () => {
  const s = await joined(STOCK.map((row) => row.filter((_, column) => column !== 5)));
  await s.fill("Lead time", "10");
  await s.see(/Order 1 of 4 products now/);
  const { at } = await written(s, await s.write("Write the order list"));
  expect(at("A-1", "Order now")).toBe(60);
});

test("the join is remembered, follows edits, gives a formula, and can be undone", async () => {
  const s = await joined();
  await s.see(/Order 2 of 4 products now, for 320/);
  await s.reopenPane(/Order 2 of 4 products now, for 320/);
  await s.host.enter("Stock", "D2", [[90]]);
  await s.see(/Order 1 of 4 products now, for 120/);

  await s.host.select("Stock", "K1");
  await s.press("Insert formula");
  await s.see("=EPQ.ORDERS(");
  const [header, first] = await eventually(
    () => s.host.values("Stock", "K1:P2"),
    ([, row]) => row[0] === "A-1",
  );
  expect(first[header.indexOf("Order now")]).toBe(24);

  await s.view("Orders");
  await s.fill("Start date", "2026-06-01");
  await s.see("2026-06-04");
  await s.view("Inputs");
  await s.pane.getByRole("button", { name: /^Remove Stock/ }).click();
  await s.see("select your stock list");
});

test("a minimum and a maximum alone give the orders, and names stay text", async () => {
  const s = await open();
  // prettier-ignore
  await s.typeInputs([["Item", "Vendor", "In stock", "Min", "Max"], ["=1+1", "@home", 2, 5, 20], ["Nails", "@home", 9, 5, 20]]);
  const sheet = await s.write("Write the order list");
  expect(rowLabelled(await s.host.values(sheet), "=1+1").slice(0, 2)).toEqual(["@home", 18]);
});

test("a selection that is no table is not joined", async () => {
  const s = await open();
  await s.host.enter("Notes", "A1", [["Ring Acme"], ["on Monday"]]);
  await s.useInputs(STOCK, "Stock");
  await s.host.select("Notes", "A1:A2");
  await s.press("Join the selection");
  await s.see("The selection is no table of products");
});
