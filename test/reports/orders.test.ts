import { finish } from "../../src/model/job";
import { readRange } from "../../src/read";
import { ordersReport } from "../../src/reports/orders";
import { serviceReport } from "../../src/reports/service";
import { inputsToOrder } from "../../src/results/orders/orderList";
import { inputsForService } from "../../src/results/serviceSteps";
import { sentencesIn } from "../support/reports";

// prettier-ignore
const LIST = [
  ["SKU", "Supplier", "Daily demand", "Lead time (days)", "Safety stock", "On hand", "Backorders", "Reorder level", "Current lot size", "Unit cost ($)"],
  ["due", "Acme", 1, 10, 5, 14, 0, 15, 20, 2],
  ["late", "Brill", 1, 10, 5, 9, 3, 8, 20, 3],
  ["gone", "acme ", 1, 10, 5, 0, 0, 15, 20, 5],
  ["soon", "Brill", 1, 10, 5, 18, 0, 15, 20, 1],
  ["heap", "Brill", 1, 10, 5, 435, 0, 15, 20, 4],
];

test("the order list goes by supplier, the most urgent first, with totals and what else needs a look", () => {
  const report = finish(ordersReport(inputsToOrder(readRange({ cells: LIST }))));
  const [header, ...rows] = report.sections[0].table;
  const column = (heading: string) => rows.map((row) => row[header.indexOf(heading)]);
  expect(column("SKU")).toEqual(["gone", "due", "Total, acme", "late", "Total, Brill", "Total"]);
  expect(column("Order value")).toEqual([100, 40, 140, 60, 60, 200]);
  expect(["On hand", "Owed", "Reorder point", "Your own point"].map((heading) => column(heading)[3])).toEqual([
    9, 3, 15, 8,
  ]);
  expect([report.headline, ...report.findings]).toEqual([
    "Order 3 of 5 products now, for $200.",
    "gone is out of stock.",
    "late will run out before an order can arrive.",
    "heap is overstocked: the excess is worth $1,600.",
    "soon will need an order within a week.",
    "For late the reorder point is EPQ's, from the demand and the lead time, and differs from your own.",
  ]);
});

test("the cost of service names the next two steps", () => {
  // prettier-ignore
  const cells = [["Weekly demand", 5000], ["Weekly demand SD", 50], ["Lead time (weeks)", 4], ["Unit cost", "$10"]];
  const report = finish(serviceReport(inputsForService((more) => readRange({ cells }, more))));
  // 100 units an SD, and z is 1.282, 1.645, 2.054 and 2.326.
  expect(sentencesIn(report)).toBe(
    "A service level of 95% takes $1,645 of safety stock. 98% takes $409 more. 99% takes $681 more. 90% frees $363.",
  );
});
