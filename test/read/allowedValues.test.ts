import { readModel } from "../../src/read";

// prettier-ignore
const BLOCK = [["Demand", 1200], ["Setup cost", 500], ["Holding cost", 2]];

test.each([
  ["Lot size", "optimal", 'Lot size (Q) is "optimal"; it must be a number, or the word best.'],
  ["Outsourced share", "some", 'Outsourced share (pi) is "some"; it must be a number, or the word best.'],
  ["Unit cost", "some", 'Unit cost is "some"; it must be a number.'],
  ["On order", -2, '"On order" is -2; as On order it must be 0 or more.'],
  ["On hand", -1e20, "it must be at most 15 digits long."],
])("the error for %s of %s says in words what may be typed", (label, value, message) => {
  expect(() => readModel({ cells: BLOCK }, [label, value])).toThrow(message);
});
