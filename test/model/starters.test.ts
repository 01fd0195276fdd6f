// The examples and templates that a user can start from. test/reports/advice.test.ts reads and plans each template.
import { EXAMPLES } from "../../src/model/examples";
import { expectedProfit } from "../../src/model/profit";
import { TEMPLATES } from "../../src/model/templates";
import { example1, modelOf, printed1 } from "../support/models";
import { modelFrom, planOf } from "./drafts";

const modelNamed = (name: string) => modelFrom(EXAMPLES.get(name)!.inputs);

test("the examples have the inputs of the published cases", () => {
  expect(modelNamed("1").amounts).toEqual(modelOf(example1).amounts);
  expect(modelNamed("1 printed").amounts).toEqual(modelOf(printed1).amounts);
  expect(expectedProfit(modelNamed("1"), planOf(188.25, { rate: 1139.5, price: 594.26, share: 0.9 }))).toBeCloseTo(
    2242.59,
    1,
  );
  expect(["1", "2", "textbook"].map((name) => modelNamed(name).mode)).toEqual(["runnable", "paper", "runnable"]);
});

test("each example and template has a name and a description of its own", () => {
  const texts = [...EXAMPLES, ...TEMPLATES].flatMap(([name, { description }]) => [name, description]);
  expect(new Set(texts.filter(Boolean)).size).toBe(2 * (4 + 6));
});

test.each([...TEMPLATES])(
  "the template %p fills a rectangle, as a spilled range must, and has no blank",
  (_, { cells }) => {
    expect([cells.length > 1, cells[0].length > 1]).toEqual([true, true]);
    expect(cells.map((row) => row.filter(Boolean).length)).toEqual(cells.map(() => cells[0].length));
  },
);
