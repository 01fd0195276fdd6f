import { Job, finish } from "../../src/model/job";
import { asStage, remembered } from "../../src/line/remembered";
import { followed } from "./handMade";

function* twoSteps(answer: string): Job<string> {
  yield 0.25;
  yield 0.75;
  return answer;
}
const ask = (question: unknown[], answer: string) => remembered(question, () => twoSteps(answer));

test("a question that was asked before is answered at once, and another is searched", () => {
  expect(followed(ask(["again", 1], "first"))).toEqual({ result: "first", shares: [0.25, 0.75] });
  expect(followed(ask(["again", 1], "second"))).toEqual({ result: "first", shares: [] });
  expect(finish(ask(["again", 2], "third"))).toBe("third");
});

test("a second caller carries on the search that the first began", () => {
  const first = ask(["shared"], "first");
  first.next();
  expect(followed(ask(["shared"], "second"))).toEqual({ result: "first", shares: [0.75] });
  expect(finish(first)).toBe("first");
});

test("the last 72 answers are kept", () => {
  for (let index = 0; index < 73; index++) finish(ask(["many", index], "old"));
  expect([1, 72, 0].map((index) => finish(ask(["many", index], "new")))).toEqual(["old", "old", "new"]);
});

test("a search that threw fails for the next caller too, and does not hang", () => {
  function* broken(): Job<string> {
    yield 0;
    throw new Error("broken");
  }
  expect(() => finish(remembered(["broken"], broken))).toThrow("broken");
  expect(() => finish(remembered(["broken"], broken))).toThrow("The search for a schedule failed.");
});

test("a stage reports its own part of the whole", () => {
  expect(followed(asStage(twoSteps("done"), 0.25, 0.75))).toEqual({ result: "done", shares: [0.375, 0.625] });
});
