import { utils, write } from "@e965/xlsx";
import { scratch } from "../support/command";

const { epq, file } = scratch();
// stockpyl's example 3.9, whose least cost is 1380.
const PLAN =
  "Month,1,2,3,4\nDemand,90,120,80,70\nSetup cost,500,500,500,500\nHolding cost per unit per month,2,2,2,2\n";

test("timeline prints the orders, or another view", () => {
  const orders = epq("timeline", file("plan.csv", PLAN), "--format", "json");
  expect(orders.status).toBe(0);
  expect(JSON.parse(orders.stdout)).toMatchObject([{ Make: 210 }, { Make: 150 }]);
  const summary = epq("timeline", "plan.csv", "--view", "summary", "--format", "json");
  expect(JSON.parse(summary.stdout)).toMatchObject({ "Total cost": 1380, Status: "proven best" });
});

test("a plan that does not fit is printed, and the command fails", () => {
  const hours = ["--set", "Hours available per month=80", "--set", "Hours per unit=1"];
  const { status, stdout, stderr } = epq("timeline", file("plan.csv", PLAN), "--view", "capacity", ...hours);
  expect(status).toBe(2);
  expect(stdout).toContain("Hours used");
  expect(stderr).toMatch(/does not fit: short by 10 hours in .*1 and 40 hours in .*2/);
});

test("an input that it cannot honour is bad input", () => {
  const { status, stdout, stderr } = epq("timeline", file("plan.csv", PLAN), "--set", "Backorder cost=3");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("Remove Backorder cost");
});

test("a product's name stays text in a CSV", () => {
  const list = "Product,Setup cost,Holding cost per unit per month,Jan,Feb,Mar\n=1+1,5,1,10,0,30\n";
  expect(epq("timeline", file("list.csv", list), "--format", "csv").stdout).toContain('"\'=1+1",Jan,10');
});

test("a workbook's demand, products and hours are read from their own sheets", () => {
  const book = utils.book_new();
  const sheets = {
    Routing: [
      ["Part", "Setup cost", "Holding cost per unit per month", "Hours per unit"],
      ["Bolt", 5, 1, 2],
    ],
    Demand: [
      ["Part", "Jan", "Feb", "Mar"],
      ["Bolt", 10, 10, 30],
    ],
    Capacity: [
      ["Month", "Jan", "Feb", "Mar"],
      ["Hours available", 40, 40, 40],
    ],
  };
  for (const [name, cells] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(cells), name);
  const { stdout } = epq("timeline", file("book.xlsx", write(book, { type: "buffer" })), "--format", "json");
  expect(JSON.parse(stdout).map(({ Make }) => Make)).toEqual([10, 20, 20]);
});

test("a number that is left out comes with the flag that settles it", () => {
  const { stdout, stderr } = epq("timeline", file("open.csv", `${PLAN}Zorbs,1,2,3,5\n`));
  expect(stdout).toContain("best for what was read");
  expect(stderr).toContain("--map 'Zorbs=ignore'");
});
