// Each kind of change, chosen by loaded dice. Setups are drawn by period: x for a lot made, b for one bought.
import { Making, PeriodProduct } from "../../../src/periods/problem";
import { Item, lineOf } from "../../../src/periods/shared/line";
import { Moves } from "../../../src/periods/shared/moves";
import { Schedule } from "../../../src/periods/shared/schedule";
import { about, allUnits, hoursOf } from "../byHand";
import { level, plainSupply } from "../randomProblems";
import { amountsIn, scheduleOf, timed } from "./lines";

const YEAR = { from: 0, periods: 8 };
const steady = (make: Partial<Making> = {}, given: Partial<PeriodProduct> = {}) => timed(level(8, 10), make, given);
const roomy = (...products: PeriodProduct[]) => lineOf(products, hoursOf(level(8, 1000)));

/** Makes one change, which must use every roll. False if it is refused. */
function change(schedule: Schedule, rolls: (number | number[])[], window = YEAR) {
  const left = rolls.flat();
  let extra = 0;
  schedule.ledger.report();
  const value = new Moves(schedule, () => left.shift() ?? (extra++, 0)).attempt(window, Infinity);
  expect([left, extra, schedule.ledger.report() >= 20]).toEqual([[], 0, true]);
  return value < Infinity;
}

function setupsAfter(products: PeriodProduct[], setups: string[], rolls: (number | number[])[], window = YEAR) {
  const line = roomy(...products);
  const plenty = ({ slots }: Item, drawn: string) =>
    slots.map(({ period, source }) => (drawn[period] === (source === "make" ? "x" : "b") ? 80 : 0));
  const schedule = scheduleOf(
    line,
    line.items.map((item, index) => plenty(item, setups[index])),
  );
  if (!change(schedule, rolls, window)) return "refused";
  const drawn = schedule.ledger.rows.map((row) => {
    const marks = [..."........"];
    for (const { isOpen, slot } of row.slice(0, -1))
      if (isOpen) marks[slot.period] = slot.source === "make" ? "x" : "b";
    return marks.join("");
  });
  return drawn.join(" ");
}

/** The rolls that choose the first item, and a period. */
const at = (period: number) => [0, (period + 0.25) / 8];
/** The kinds of change, and what may follow a shift. */
const [TOGGLE, TOGGLE_AND_MORE, SHIFT] = [0.14, 0.15, 0.3];
const [DISPLACE, SHIFT_NEIGHBOUR, NO_MORE] = [0.49, 0.5, 0.6];
const [FIRST, LAST, NEXT, PREVIOUS, TO_FREED, TO_NEAR] = [0, 0.99, 0.49, 0.5, 0.69, 0.7];
/** How far a shift may reach, how much of that it goes, and which way. */
const [EARLIER, LATER] = [
  [0.74, LAST, 0.49],
  [0.74, LAST, 0.5],
];
const [TWO_LATER, FAR_EARLIER] = [
  [0.75, 0.79, LAST, 0.5],
  [0.75, 0.8, LAST, 0.49],
];

// prettier-ignore
test.each<[string, (number | number[])[], string]>([
  ["closes a lot", [at(3), TOGGLE], "x.....x. x.x..x.."],
  ["closes a lot of the other item", [LAST, 2.25 / 8, TOGGLE], "x..x..x. x....x.."],
  ["opens a lot", [at(1), TOGGLE, FIRST], "xx.x..x. x.x..x.."],
  ["cannot close the first lot", [at(0), TOGGLE], "refused"],
  ["closes a lot and shifts the next", [at(3), TOGGLE_AND_MORE, NEXT, EARLIER], "x....x.. x.x..x.."],
  ["closes a lot and shifts the one before", [at(6), 0.29, PREVIOUS, LATER], "x...x... x.x..x.."],
  ["closes the last lot, and has no next to shift", [at(6), TOGGLE_AND_MORE, NEXT], "x..x.... x.x..x.."],
  ["cannot then shift the first lot later", [at(3), TOGGLE_AND_MORE, PREVIOUS, LATER], "refused"],
  ["nor earlier", [at(3), TOGGLE_AND_MORE, PREVIOUS, EARLIER], "refused"],
  ["goes no further if the lot cannot close", [at(0), TOGGLE_AND_MORE], "refused"],
  ["opens a lot and shifts the next", [at(2), TOGGLE_AND_MORE, FIRST, 0.49, NEXT, LATER], "x.x.x.x. x.x..x.."],
  ["opens a lot and moves another item's away", [at(2), TOGGLE_AND_MORE, FIRST, 0.5, FIRST, EARLIER], "x.xx..x. xx...x.."],
  ["opens a lot and does not move it away", [at(2), TOGGLE_AND_MORE, FIRST, 0.5, LAST], "x.xx..x. x.x..x.."],
  ["shifts a lot later", [at(3), SHIFT, LATER, NO_MORE], "x...x.x. x.x..x.."],
  ["shifts the next lot, where the period has none", [at(1), SHIFT, EARLIER, NO_MORE], "x.x...x. x.x..x.."],
  ["shifts the last lot, where none follows", [at(7), SHIFT, LATER, NO_MORE], "x..x...x x.x..x.."],
  ["shifts a lot two periods", [at(3), SHIFT, TWO_LATER, NO_MORE], "x....xx. x.x..x.."],
  ["shifts a lot by up to half of its period and two more", [at(6), SHIFT, FAR_EARLIER, NO_MORE], "xx.x.... x.x..x.."],
  ["shifts a lot into another", [at(3), SHIFT, FAR_EARLIER, NO_MORE], "x.....x. x.x..x.."],
  ["cannot shift a lot past the end", [at(6), SHIFT, TWO_LATER], "refused"],
  ["cannot shift the first lot later", [at(0), SHIFT, LATER], "refused"],
  ["shifts a lot and then the next", [at(3), SHIFT, LATER, SHIFT_NEIGHBOUR, NEXT, LATER], "x...x..x x.x..x.."],
  ["swaps two items' lots", [at(3), SHIFT, EARLIER, DISPLACE, FIRST, TO_FREED], "x.x...x. x..x.x.."],
  ["swaps them over two periods", [at(3), SHIFT, TWO_LATER, DISPLACE, FIRST, TO_FREED], "x....xx. x.xx...."],
  ["shifts a lot and moves another item's aside", [at(3), SHIFT, EARLIER, DISPLACE, FIRST, TO_NEAR, EARLIER], "x.x...x. xx...x.."],
  ["cannot move that before the start", [at(3), SHIFT, FAR_EARLIER, DISPLACE, LAST, TO_NEAR, EARLIER], "refused"],
])("from x..x..x. and x.x..x.., a change %s", (_, rolls, setups) => {
  expect(setupsAfter([steady(), steady()], ["x..x..x.", "x.x..x.."], rolls)).toBe(setups);
});

test.each([
  [{ from: 4, periods: 2 }, 0.75, "x....x.."],
  [{ from: -2.5, periods: 2 }, 0, "x.x....."],
  [{ from: 7, periods: 4 }, 0.9, "x......x"],
])("a change starts in its window, %j, which folds back at the start and stops at the end", (window, place, setups) => {
  expect(setupsAfter([steady()], ["x......."], [FIRST, place, TOGGLE, FIRST], window)).toBe(setups);
});

describe("with other kinds of item, a change", () => {
  const supplied = steady({}, { buy: plainSupply(8) });
  const stocked = (opening: number) => steady({}, { opening });
  const idleIn = (period: number) => steady({ maxLot: level(8, Infinity).fill(0, period, period + 1) });
  const swap = [SHIFT, EARLIER, DISPLACE, FIRST, TO_FREED];

  // prettier-ignore
  test.each<[string, PeriodProduct[], string[], (number | number[])[], string]>([
    ["passes over one that allows no lot", [steady({ leadTime: 8 }), steady()], ["", "x..x...."], [at(3), TOGGLE], "........ x......."],
    ["has nothing to shift where no lot is needed", [stocked(80)], ["........"], [at(3), SHIFT], "refused"],
    ["has no lot before the first to shift", [stocked(40)], ["...x...."], [at(3), SHIFT, LATER, SHIFT_NEIGHBOUR, PREVIOUS], "....x..."],
    ["shifts by a whole period past a supplier", [supplied], ["x..x...."], [at(3), SHIFT, LATER, NO_MORE], "x...x..."],
    ["or by two", [supplied], ["x..x...."], [at(3), SHIFT, TWO_LATER, NO_MORE], "x....x.."],
    ["turns a lot into an order, with no lot there to move away", [supplied], ["x..x...."], [at(3), SHIFT, 0, FIRST, 0.5, DISPLACE, FIRST], "x..b...."],
    ["swaps a lot that is made for one that is made", [steady(), supplied], ["x..x....", "x...x..."], [at(3), SHIFT, LATER, DISPLACE, FIRST, TO_FREED], "x...x... x..x...."],
    ["swaps a lot into the first period", [stocked(10), steady()], ["x.......", "xx......"], [at(0), SHIFT, LATER, DISPLACE, FIRST, TO_FREED], ".x...... x......."],
    ["swaps a lot into the last period", [steady(), steady()], ["x......x", "x.....x."], [at(7), ...swap], "x.....x. x......x"],
    ["cannot swap into a period that allows no lot", [steady(), idleIn(3)], ["x..x....", "x.x....."], [at(3), ...swap], "refused"],
    ["nor into such a last period", [steady(), idleIn(7)], ["x......x", "x.....x."], [at(7), ...swap], "refused"],
    ["nor into such a first period", [stocked(10), steady({ leadTime: 1 })], ["x.......", ".x......"], [at(0), SHIFT, LATER, DISPLACE, FIRST, TO_FREED], "refused"],
    ["may fill the stock to its ceiling", [steady({}, { ceiling: level(8, 50) }), steady()], ["x..x..x.", "x......."], [at(3), TOGGLE], "x.....x. x......."],
    ["may not pass it in the item that it moves away", [steady(), steady({ minLot: 30 }, { ceiling: level(8, 20) })], ["x...x...", "x..x..x."], [at(4), SHIFT, EARLIER, DISPLACE, FIRST, TO_NEAR, EARLIER], "refused"],
    ["may not pass it with a least lot", [steady({ minLot: 30 }, { ceiling: level(8, 30) }), steady()], ["x..x..x.", "x......."], [at(1), TOGGLE, FIRST], "refused"],
  ])("%s", (_, products, before, rolls, setups) => {
    expect(setupsAfter(products, before, rolls)).toBe(setups);
  });
});

describe("with a discount from 40 units", () => {
  const line = roomy(steady({ unitCost: level(8, 9), discounts: allUnits([40, 5]) }));

  // prettier-ignore
  test.each<[string, (number | number[])[], number[]]>([
    ["a lot may take another tier", [at(3), 0.29, LAST], [30, 0, 0, 50, 0, 0, 0, 0]],
    ["or change as any other does", [at(6), 0.3, SHIFT, EARLIER, NO_MORE], [30, 0, 0, 20, 0, 30, 0, 0]],
    ["a new lot takes any tier", [at(4), TOGGLE, LAST], [30, 0, 0, 10, 40, 0, 0, 0]],
    ["two lots that are joined take the tier of their sum", [at(3), 0.3, SHIFT, FAR_EARLIER, NO_MORE], [60, 0, 0, 0, 0, 0, 20, 0]],
  ])("%s", (_, rolls, amounts) => {
    const schedule = scheduleOf(line, [[30, 0, 0, 30, 0, 0, 20, 0]]);
    expect([change(schedule, rolls), amountsIn(schedule)]).toEqual([true, [amounts]]);
  });
});

describe("where lots are kept at whole packs of 5", () => {
  const [NUDGE, MORE, FEWER, FREE_OTHER, NO_OTHER] = [0.29, 0.49, 0.5, 0.69, 0.7];
  const early = [15, 10, 10, 10, 10, 10, 10, 5];
  const packed = steady({ multiple: 5, minLot: 5, maxLot: level(8, 15) });
  const grown = [15, 5, 10, 15, 5, 15, 10, 5];
  const freed = [15, 5, 10, 10, 10, 15, 10, 5];

  // prettier-ignore
  test.each<[string, (number | number[])[], number[][] | false]>([
    ["a lot gains a pack, and the two lots on each side are set again", [at(3), NUDGE, MORE, NO_OTHER], [grown, early]],
    ["a lot loses a pack", [at(3), NUDGE, FEWER, NO_OTHER], [[15, 5, 15, 5, 10, 15, 10, 5], early]],
    ["another item's lots may be set again too", [at(3), NUDGE, MORE, FREE_OTHER, LAST, NO_OTHER], [grown, freed]],
    ["but no more than two items'", [at(3), NUDGE, MORE, FREE_OTHER, FIRST, FREE_OTHER, LAST], [grown, freed]],
    ["the first lot is set again with its neighbour", [at(1), NUDGE, MORE, NO_OTHER], [[10, 15, 5, 15, 10, 10, 10, 5], early]],
    ["no lot passes the largest", [at(0), NUDGE, MORE], false],
    ["nor the least", [at(7), NUDGE, FEWER], false],
    ["a lot may still close", [at(7), 0.3, TOGGLE, NO_OTHER], [[15, 10, 10, 10, 10, 10, 15, 0], early]],
  ])("%s", (_, rolls, amounts) => {
    const schedule = scheduleOf(roomy(packed, packed), [early, early], { keepsPacks: true });
    expect(change(schedule, rolls) && amountsIn(schedule)).toEqual(amounts);
    expect(schedule.ledger.rows.flat().filter((lot) => lot.after && lot.low !== lot.high)).toEqual([]);
  });

  test("an item without packs is left as it is by a nudge", () => {
    const schedule = scheduleOf(roomy(steady(), packed), [level(8, 10), early], { keepsPacks: true });
    expect([change(schedule, [at(3), NUDGE, MORE, NO_OTHER]), amountsIn(schedule)[0]]).toEqual([true, level(8, 10)]);
    expect(schedule.ledger.rows[0].map(({ high }) => high)).toEqual(level(9, Infinity));
  });

  test.each([
    [0.59, 35],
    [0.6, 40],
  ])("a new lot that the hours cut short is rounded, the last first, by a roll of %d", (roll, last) => {
    const line = lineOf([steady({ multiple: 5 })], hoursOf(level(8, 1000).fill(38, 4, 5), 9, 50));
    const schedule = scheduleOf(line, [[80, 0, 0, 0, 0, 0, 0, 0]], { keepsPacks: true });
    change(schedule, [at(4), TOGGLE, FIRST, roll]);
    expect(amountsIn(schedule)).toEqual([about([80 - last, 0, 0, 0, last, 0, 0, 0])]);
  });
});

test("a change that was undone has no bearing on the next", () => {
  const packed = steady({ multiple: 5, maxLot: level(8, 15) });
  const schedule = scheduleOf(roomy(packed), [level(8, 10)], { keepsPacks: true });
  // The first lot cannot close. Then the third gains a pack, which its neighbours must be freed again to give.
  const rolls = [at(0), 0.3, TOGGLE, 0.7, at(2), 0.29, 0.49, 0.7].flat();
  const moves = new Moves(schedule, () => rolls.shift()!);
  expect(moves.attempt(YEAR, Infinity)).toBe(Infinity);
  schedule.ledger.undo();
  moves.attempt(YEAR, Infinity);
  expect(amountsIn(schedule)).toEqual([[10, 10, 15, 5, 10, 10, 10, 10]]);
});

test("of two lots that the hours cut short, the later is rounded first", () => {
  const line = lineOf([steady({ multiple: 5 })], hoursOf([1000, 1000, 1000, 1000, 18, 1000, 18, 1000], 9, 50));
  const schedule = scheduleOf(line, [[65, 0, 0, 0, 0, 0, 15, 0]], { keepsPacks: true });
  const [DOWN, UP] = [0, 0.9];
  change(schedule, [at(4), TOGGLE, FIRST, UP, DOWN]);
  expect(amountsIn(schedule)).toEqual([about([45, 0, 0, 0, 15, 0, 20, 0])]);
});
