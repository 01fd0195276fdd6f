// The page outlives the pane, serves the functions too, and is one of several when a workbook has co-authors.
import { blockOf, textbook } from "../support/models";
import { Session, eventually } from "./session";
import { workbooks } from "./suite";

const open = workbooks();

test("deleting a long formula stops its work, and the next formula is answered", async () => {
  const s = await open();
  await s.host.enter(
    "Sheet1",
    "E1",
    Array.from({ length: 500 }, (_, index) => [10 + index / 10]),
  );
  await s.host.enter("Sheet1", "A1", [['=ROWS(EPQ.GRID(EPQ.EXAMPLE(),"h",E1:E500,"K",E1:E500))']]);
  await eventually(() => s.pane.locator("body").evaluate(() => (window as any).epqCalls?.begun));
  await s.host.enter("Sheet1", "A1", [[""]]);
  const calls = await eventually(
    () => s.host.cancelledCalls(),
    ([call]) => call?.answer,
  );
  expect(calls).toMatchObject([{ name: "GRID", answer: expect.stringContaining("cancelled") }]);
  await s.host.enter("Sheet1", "C1", [['=EPQ.BEST("Q","D",250,"K",100,"h",5)']]);
  expect(await s.settled(() => s.host.values("Sheet1", "C1"))).toEqual([[100]]);
});

test.each(["polls", "hears events"])("a closed pane that %s asks nothing, and catches up when opened", async (how) => {
  const s = await open();
  await s.useInputs(blockOf(textbook));
  if (how === "polls") await s.reopenPane();
  await s.see("Make 514 units");
  await s.host.showPane(false);
  await s.passTime(2000);
  await s.host.set({ requests: 0 });
  await s.host.enter("Inputs", "B1", [[32]]);
  await s.passTime(3500);
  expect((await s.host.conditions()).requests).toBe(0);
  await s.host.showPane(true);
  await s.see("Make 1,028 units");
});

describe("a co-author's settings", () => {
  const stored = async (s: Session) => JSON.parse(await s.host.setting("EPQ.settings"));
  async function openShared(changes: object) {
    const s = await open();
    await s.useInputs(blockOf(textbook));
    await s.see("Make 514 units");
    await eventually(() => s.host.setting("EPQ.settings"));
    await s.host.storeSetting("EPQ.settings", JSON.stringify({ ...(await stored(s)), ...changes }));
    await s.view("Goal seek");
    await s.fill("To the target", "77");
    return s;
  }

  test("are kept by every save, and the pane follows how they read the inputs", async () => {
    const theirs = {
      matches: [{ theirs: "Volume", ours: "Demand" }],
      extras: [{ input: "setupCost", period: "", typed: "32", pointed: false }],
      compare: { rate: "5", price: "", demand: "" },
    };
    const s = await openShared(theirs);
    await s.press("Keep these settings in the workbook");
    await s.see("A co-author, or Undo, changed how the inputs are read");
    expect(await stored(s)).toMatchObject({ ...theirs, goal: { target: "77" } });
    await s.view("Plan");
    await s.see("Make 1,028 units");
    await s.write();
    expect(await stored(s)).toMatchObject({ ...theirs, view: "Plan" });
  });

  test("are left alone if a later EPQ has saved them meanwhile", async () => {
    const s = await openShared({ version: 99 });
    const before = await stored(s);
    await s.press("Keep these settings in the workbook");
    await s.see("A later EPQ saved");
    expect(await stored(s)).toEqual(before);
  });
});
