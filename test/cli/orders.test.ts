import { utils, write } from "@e965/xlsx";
import strangers from "../cases/orderFiles.json";
import { scratch } from "../support/command";
import { SALES, STOCK } from "../support/stock";

const { epq, file } = scratch();
const csv = (cells: unknown[][]) => cells.map((row) => row.join(",")).join("\n");
const ordered = (json: string) => Object.fromEntries(JSON.parse(json).map((row: any) => [row.SKU, row["Order now"]]));
const RIGHT = { "A-1": 24, "B-2": 10, "C-3": null, "D-4": 0 };

function workbook(sheets: Record<string, unknown[][]>) {
  const book = utils.book_new();
  for (const [name, cells] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(cells), name);
  return file("book.xlsx", write(book, { type: "buffer" }));
}

test("two files are joined, and a key with no match is printed and warned of", () => {
  const { stdout, stderr, status } = epq(
    "orders",
    file("stock.csv", csv(STOCK)),
    file("sales.csv", csv(SALES)),
    "--format",
    "json",
  );
  expect(ordered(stdout)).toEqual(RIGHT);
  expect(stderr).toMatch(/a table lacks the key: C-3/);
  expect(status).toBe(0);
});

test("a workbook's tables and assumptions are all read, but not its notes or EPQ's own sheets", () => {
  const book = workbook({
    Notes: [["Ring Acme"]],
    Sales: SALES,
    Stock: STOCK,
    Settings: [["Safety stock", 10]],
    "EPQ orders": STOCK,
  });
  const { stdout, stderr } = epq("orders", book, "--format", "json");
  expect(ordered(stdout)).toEqual({ ...RIGHT, "A-1": 36, "B-2": 20 });
  expect(stderr).toContain('Read "Settings", "Sales" and "Stock", and left out "Notes" and "EPQ orders"');
  expect(ordered(epq("orders", book, "--sheet", "Stock", "--join", "Sales", "--format", "json").stdout)).toEqual(RIGHT);
});

test("--map reaches a label in any of the files, and names stay text in CSV", () => {
  const stock = file("own.csv", "SKU,Shelf tally\n=A,2\nB,9");
  const levels = file("levels.csv", "SKU,Min,Max\n=A,5,20\nB,5,20");
  const { stdout, status } = epq("orders", levels, stock, "--map", "Shelf tally=On hand", "--format", "csv");
  expect([stdout.split("\n")[1].split(",").slice(0, 2), status]).toEqual([[`"'=A"`, "18"], 0]);
});

test("epq service takes levels", () => {
  const block = file("block.csv", "Weekly demand,500\nWeekly demand SD,30\nLead time (weeks),4");
  const rows = JSON.parse(epq("service", block, "--levels", "90%,97.5%", "--format", "json").stdout);
  expect(rows.map((row: any) => row["Safety stock"])).toEqual([
    expect.closeTo(60 * 1.281552, 3),
    expect.closeTo(60 * 1.959964, 3),
  ]);
});

// Invented exports and sheets, with model-labelled orders that were worked out before EPQ saw them.
test.each(strangers)("the files of $name", ({ files, want }) => {
  const { stdout } = epq("orders", ...files.map((text, at) => file(`table${at}.csv`, text)), "--format", "json");
  const plain = (key: unknown) => String(key).trim().toLowerCase().replace(/^0+/, "");
  const rows: any[] = JSON.parse(stdout);
  const orderOf = (key: string) =>
    rows.find((row) => Object.values(row).slice(0, 8).map(plain).includes(plain(key)))?.["Order now"];
  expect(Object.fromEntries(Object.keys(want).map((key) => [key, orderOf(key)]))).toEqual(want);
});
