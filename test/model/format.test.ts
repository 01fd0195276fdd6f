import { afterWorkingDays, dateOfSerial, isoDate, serialOf } from "../../src/model/dates";
import { formatApart, formatList, formatNumber, formatPercent } from "../../src/model/format";
import { JUNE_1 } from "../support/stock";

test("a number in a message has six digits and no grouping", () => {
  expect([formatNumber(1234567.8), formatNumber(2 / 3), formatNumber(2 / 3, 2)]).toEqual([
    "1234570",
    "0.666667",
    "0.67",
  ]);
  expect([formatPercent(0.07), formatPercent(2 / 3)]).toEqual(["7%", "66.67%"]);
});

test("two numbers get as many digits as tell them apart", () => {
  expect(formatApart(1 / 3, 2 / 3)).toEqual(["0.333333", "0.666667"]);
  expect(formatApart(100.00001234, 100)).toEqual(["100.00001", "100"]);
  expect(formatApart(0.5, 0.5)).toEqual(["0.5", "0.5"]);
});

test("a list reads as a sentence", () => {
  const lists = [[], ["a"], ["a", "b"], ["a", "b", "c", "d"]];
  expect(lists.map((items) => formatList(items))).toEqual(["", "a", "a and b", "a, b, c and d"]);
  expect(formatList(["a", "b"], "or")).toBe("a or b");
});

test("a date goes to Excel's number and back", () => {
  // Excel's day 36,526 is 1 January 2000.
  expect(serialOf(new Date("2000-01-01T18:00Z"))).toBe(36_526.75);
  expect(dateOfSerial(36_526.75)).toEqual(new Date("2000-01-01T18:00Z"));
  expect(isoDate(36_526.75)).toBe("2000-01-01");
});

test.each([1, 4, 5, 6, 7])("with %i working days a week, a date is the one reached day by day", (perWeek) => {
  const isWorked = (day: number) => (day - JUNE_1) % 7 < perWeek;
  for (let start = JUNE_1; start < JUNE_1 + 7; start++) {
    const worked = Array.from({ length: 120 }, (_, ahead) => start + ahead)
      .filter(isWorked)
      .slice(0, 15);
    expect(worked.map((_, days) => afterWorkingDays(start + 0.5, days + 0.9, perWeek))).toEqual(worked);
  }
});

test("a week has from one to seven whole working days", () => {
  expect([0.2, 4.8, 9].map((perWeek) => afterWorkingDays(JUNE_1, 10, perWeek) - JUNE_1)).toEqual([70, 14, 10]);
});
