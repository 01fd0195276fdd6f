import { Bridge, Tactic, firstCycle } from "../../src/line/firstCycle";
import { closely, product, run } from "./handMade";

const LINE = [product({ setupTime: 1, load: 0.2 }), product({ setupTime: 1, load: 0.3 })];
const WHEEL = { runs: [run("A", 0, 1, 3, 10), run("B", 5, 6, 9, 10)], length: 10 };
const SLOTS = [
  { product: 0, due: 0 },
  { product: 1, due: 5 },
];

/** The wheel needs 1 period's stock of A, and 6 of B. */
const from = (today: number[], tactic: Partial<Tactic> = {}, bridge: Partial<Bridge> = {}) =>
  firstCycle(
    { line: LINE, wheel: WHEEL, opening: [1, 6], today, usualLots: [10, 10], ...bridge },
    { slots: SLOTS, patience: 1, catchUp: 1, leastLot: 0, ...tactic },
  );
const lotsFrom = (...given: Parameters<typeof from>) => from(...given).cycle!.runs.map(({ lasts }) => lasts);

test("from the wheel's own opening stock, the first cycle is the wheel, found in one look at each run", () => {
  expect(from([1, 6])).toEqual({ cycle: WHEEL, work: 2 });
});

test("it makes less of what there is plenty of, and more of what is lacking", () => {
  expect(from([4, 5]).cycle).toEqual(closely({ runs: [run("A", 0, 1, 2.4, 7), run("B", 5, 6, 9.3, 11)], length: 10 }));
});

test("a run that is not needed takes no time", () => {
  expect(from([11 - 1e-9, 6]).cycle).toEqual({ runs: [WHEEL.runs[1]], length: 10 });
  // Without waiting, B alone makes up a lack of 6 in T = 1 + 0.3·(T + 6).
  expect(from([30, 0], { patience: 0 }).cycle).toEqual(closely({ runs: [run("B", 0, 1, 4, 10)], length: 4 }));
  expect(from([1, 6], { patience: 0 }).cycle).toEqual({ runs: [], length: 0 });
});

test("a run that is needed makes at least a share of a usual lot, in whole packs", () => {
  expect(lotsFrom([10.5, 6], { leastLot: 0.25 })).toEqual([2.5, 10]);
  expect(lotsFrom([4, 6], {}, { line: [{ ...LINE[0], pack: 3 }, LINE[1]] })).toEqual([9, 10]);
});

test("it can make up only a share of what is lacking, and still uses up all that is spare", () => {
  expect(lotsFrom([4, 4], { catchUp: 0.75 })).toEqual([7, 11.5]);
});

test("with less patience the runs come sooner, and the lots are smaller", () => {
  expect(from([1, 6], { patience: 0.8 }).cycle).toEqual(
    closely({ runs: [run("A", 0, 1, 2.6, 8), run("B", 4, 5, 7.4, 8)], length: 8 }),
  );
  // With no waiting, and a lack of 1 in each, T = 2 + 0.5·(T + 1).
  expect(from([0, 5], { patience: 0 }).cycle).toEqual(
    closely({ runs: [run("A", 0, 1, 2.2, 6), run("B", 2.2, 3.2, 5, 6)], length: 5 }),
  );
});

test("a product's lot lasts until its next run, also when that run is pushed back", () => {
  const slots = (due: number) => [SLOTS[0], { product: 1, due: 3 }, { product: 0, due }];
  expect(lotsFrom([1, 6], { slots: slots(8) })).toEqual(closely([8, 10, 2]));
  // B ends at 7, so the second run of A cannot be set up at 5.
  expect(from([1, 6], { slots: slots(5) }).cycle!.runs).toEqual(
    closely([run("A", 0, 1, 2.4, 7), run("B", 3, 4, 7, 10), run("A", 7, 8, 8.6, 3)]),
  );
});

test("there is none if catching up would take over four turns of the wheel", () => {
  // To make up a lack of x, T = 2 + 0.5·T + 0.2·x.
  expect(from([1 - 87.5, 6]).cycle!.length).toBeCloseTo(39, 7);
  expect(from([1 - 92.5, 6]).cycle).toBeUndefined();
});

test("there is none if the times are still creeping after 2,000 passes", () => {
  const line = LINE.map(() => product({ setupTime: 0.0005, load: 0.49995 }));
  expect(from([0.9999, 5.9999], { patience: 0 }, { line })).toEqual({ work: 2 * 2000 });
});
