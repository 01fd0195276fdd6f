import { replay } from "./checker";
import { solveWithHighs } from "./highs";
import { randomShared } from "./randomProblems";

test("the reference's own plans on shared hours pass the checker, at the cost that it claims", async () => {
  let plans = 0;
  for (let seed = 0; seed < Number(process.env.PROBLEMS ?? 12); seed++) {
    const problem = randomShared(seed, { products: 2, periods: 4, share: 0.3 });
    const best = await solveWithHighs(problem);
    if (best.kind !== "plan") continue;
    plans++;
    const [cost, missingHours] = [expect.closeTo(best.cost, 2), expect.closeTo(best.missingHours, 4)];
    expect({ seed, ...replay(problem, best.lots) }).toMatchObject({ seed, faults: [], cost, missingHours });
  }
  expect(plans).toBeGreaterThan(8);
});
