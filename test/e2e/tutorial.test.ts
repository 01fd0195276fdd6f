import { rowLabelled, workbooks } from "./suite";
import { TUTORIAL } from "./tutorialSteps";

const open = workbooks();

test("the tutorial can be followed in the preview, which shows every sentence that it quotes", async () => {
  expect(TUTORIAL).toHaveLength(9);
  expect(TUTORIAL.flatMap(({ quotes }) => quotes).length).toBeGreaterThan(5);
  const s = await open({ starter: true, painted: true });
  for (const step of TUTORIAL) await step.follow(s);

  const forwarded = await s.host.formulas("EPQ plan");
  expect(rowLabelled(forwarded, "Lot size (units)").slice(0, 2)).toEqual([2500, 2000]);
  expect(JSON.stringify(forwarded)).not.toContain("=EPQ.");
});
