import { Blender, Branch } from "../../../src/periods/shared/blend";
import { Amounts, Line, lineOf } from "../../../src/periods/shared/line";
import { BARRED, FORCED, PlanColumn } from "../../../src/periods/shared/pricing";
import { Tree } from "../../../src/periods/shared/tree";
import { about, hoursOf } from "../byHand";
import { withStandIn } from "../standIn";
import { done, listed, timed, twoInSecond } from "./lines";

const AIM = { mustFit: true, penalty: 1000 };

function finderOf(value: number) {
  const offers: number[][][] = [];
  return {
    offers,
    value: () => value,
    *offer(plans: Amounts[]) {
      offers.push(listed(plans));
      yield 1;
    },
  };
}

function begun(line: Line) {
  const tree = new Tree(line, AIM);
  return { tree, root: done(tree.begin(1e6)).result };
}

describe("where one of two lots must move earlier, at a cost of 50", () => {
  test("the blend moves a third of it, and branching proves that all must move", () => {
    const { tree } = begun(twoInSecond());
    expect(tree.bound(999)).toBeCloseTo(200 + 50 / 3, 9);
    const finder = finderOf(999);
    done(tree.grow(finder, 1e6));
    expect(tree.bound(999)).toBeCloseTo(250, 9);
    expect(finder.offers).toContainEqual([about([50, 0]), about([0, 50])]);
  });

  test("a plan within rounding of the bound is proven, and needs no branching", () => {
    const { tree } = begun(twoInSecond());
    const value = 200 + 50 / 3 + 1e-6;
    expect([tree.bound(value), done(tree.grow(finderOf(value), 1e6)).steps]).toEqual([value, 0]);
  });

  test("branches that cannot beat the best plan are dropped, and offer nothing", () => {
    const { tree } = begun(twoInSecond());
    const finder = finderOf(250 + 1e-6);
    done(tree.grow(finder, 1e6));
    expect([finder.offers, tree.bound(999)]).toEqual([[], 999]);
  });
});

test("the lot rules raise the first bound, and only plans that keep them are in its blend", () => {
  const { root } = begun(twoInSecond(hoursOf([100, 140]), { minLot: 60 }));
  expect(root.bound).toBeCloseTo(200 + 10 + 20, 9);
  expect(root.blend.map((parts) => parts.map(({ plan }) => [...plan.amounts]))).toEqual([[[0, 60]], [[0, 60]]]);
});

describe("with blends that are laid down beforehand", () => {
  const line = lineOf([timed([1, 1]), timed([1, 1], { fixedCost: [0, 0], setupHours: 10 })], hoursOf([9, 9]));
  const part = (share: number, setups: number[], isLegal = true) => {
    const plan = { setups: Uint8Array.from(setups), amounts: Float64Array.from(setups, (setup) => 8 * setup), isLegal };
    return { share, plan: plan as PlanColumn };
  };
  const whole = [part(1, [1, 1])];
  const splitOn = (slot: number, share: number) => [part(share, [1, 1]), part(1 - share, slot ? [1, 0] : [0, 1])];

  /** Each branch takes 100 steps. Gives the branches that were asked for, after the root. */
  function grown(answer: (count: number) => Partial<Branch>, grants = [1e4], prices = [0, 0]) {
    const asked: { branch: Branch; withRules: boolean; mostWork: number }[] = [];
    function* solve(this: Blender, _: unknown, branch: Branch, withRules: boolean, __: number, mostWork: number) {
      asked.push({ branch, withRules, mostWork });
      yield (this.lastWork = 100);
      return { ...branch, prices: Float64Array.from(prices), ...answer(asked.length - 1) };
    }
    const [tree, finder] = [new Tree(line, AIM), finderOf(999)];
    const steps = withStandIn(Blender, "solve", solve, () => {
      done(tree.begin(600));
      return grants.map((work) => done(tree.grow(finder, work)).steps);
    });
    return { tree, asked, steps, offers: finder.offers };
  }
  const once = (blend: Branch["blend"]) => (count: number) => (count < 2 ? { blend } : { bound: Infinity });

  // prettier-ignore
  test.each<[string, Branch["blend"], number[], number[][]]>([
    ["the setup that is split", [splitOn(1, 0.3), whole], [0, 0], [[0, 1], [0, 0]]],
    ["one that costs nothing, if no other is split", [whole, splitOn(0, 0.3)], [0, 0], [[0, 0], [1, 0]]],
    ["the dearer of two", [splitOn(0, 0.3), splitOn(0, 0.3)], [9, 0], [[1, 0], [0, 0]]],
    ["the dearer of two, with its hours", [splitOn(0, 0.3), splitOn(0, 0.3)], [11, 0], [[0, 0], [1, 0]]],
    ["the first of equals", [splitOn(0, 0.3), splitOn(0, 0.3)], [10, 0], [[1, 0], [0, 0]]],
    ["the more evenly split", [splitOn(0, 0.9), splitOn(0, 0.4)], [10, 0], [[0, 0], [1, 0]]],
    ["the earlier, though it is a little cheaper", [splitOn(1, 0.3), splitOn(0, 0.3)], [7, 0], [[0, 0], [1, 0]]],
    ["the later, where it is much dearer", [splitOn(1, 0.3), splitOn(0, 0.3)], [6, 0], [[0, 1], [0, 0]]],
  ])("it forces and then bars %s", (_, blend, prices, chosen) => {
    const children = grown(once(blend), undefined, prices).asked.slice(2);
    const choices = children.map(({ branch }) => branch.choices.map((row) => [...row]));
    expect(choices).toEqual([FORCED, BARRED].map((choice) => chosen.map((row) => row.map((is) => is && choice))));
  });

  test("each side keeps only the plans that agree with it, and gets half the root's steps", () => {
    const [both, one] = splitOn(1, 0.3);
    const { asked } = grown(once([[both, one], whole]));
    expect(asked.slice(2).map(({ branch }) => branch.blend)).toEqual([
      [[both], whole],
      [[one], whole],
    ]);
    expect(asked.map(({ withRules, mostWork }) => [withRules, mostWork])).toEqual([
      [false, 600],
      [true, 300],
      [true, 300],
      [true, 300],
    ]);
  });

  test("the root is solved again with the rules if any plan breaks them, and without that plan", () => {
    const legal = part(0.5, [1, 1]);
    const { asked } = grown(() => ({ blend: [[legal, part(0.5, [1, 0], false)], whole] }), []);
    expect(asked.slice(1)).toMatchObject([{ withRules: true, branch: { blend: [[legal], whole] } }]);
  });

  test("a blend whose setups are settled but for rounding is offered, and its bound stays", () => {
    const [large, small] = [part(0.75, [1, 1]), part(0.25, [1, 1])];
    small.plan.amounts.set([4, 12]);
    const { offers, tree } = grown(() => ({ bound: 500, blend: [[large, small], splitOn(0, 1 - 1e-12)] }));
    expect([offers, tree.bound(999)]).toEqual([[[[7, 9], about([8, 8])]], 500]);
  });

  test("the branch with the lowest bound is next", () => {
    const { asked } = grown((count) => ({
      bound: [0, 10, 30, 20][count] ?? Infinity,
      blend: [splitOn(1, 0.3), whole],
    }));
    expect(asked.slice(2).map(({ branch }) => branch.bound)).toEqual([10, 10, 20, 20, 30, 30]);
  });

  test("it finishes a branch that it starts, and owes the steps, as it owes half the root's", () => {
    const { steps } = grown(() => ({ blend: [splitOn(1, 0.3), whole] }), [50, 1, 99, 150]);
    expect(steps).toEqual([0, 100, 0, 200]);
  });
});
