import { blockOf, example1, textbook } from "../support/models";
import { Session, eventually } from "./session";
import { from, workbooks, expectCancellable } from "./suite";

const open = workbooks();
const UNTOUCHED = ["Sheet1", "Inputs"];

async function openPlan({ painted = false } = {}) {
  const s = await open({ painted });
  await s.useInputs(blockOf(example1));
  await s.view("Plan");
  await s.see("It earns 2,243");
  return s;
}

async function openGrid(inputs: object, points: number) {
  const s = await open();
  await s.useInputs(blockOf(inputs));
  await s.view("Sweep");
  await s.check("Vary a second input");
  for (const axis of [0, 1]) await s.fill("Points", `${points}`, axis);
  return s;
}

async function expectRefusal(s: Session, message: RegExp) {
  await s.press("Write to sheet");
  await s.see(message);
  expect(await s.host.sheetNames()).toEqual(UNTOUCHED);
}

test("an existing sheet of the same name is left alone", async () => {
  const s = await openPlan();
  await s.host.enter("epq PLAN", "A1", [["mine"]]);
  expect([await s.write(), await s.write()]).toEqual(["EPQ plan (2)", "EPQ plan (3)"]);
  expect(await s.host.formulas("epq PLAN")).toEqual([["mine"]]);
  expect(await s.host.formulas("Inputs")).toEqual(blockOf(example1));
});

test("a protected workbook gets a message and no sheet", async () => {
  const s = await openPlan();
  await s.host.set({ protected: true });
  await expectRefusal(s, /structure is protected/);
});

test("a cell in edit mode gets a message and no sheet, and writing works once it ends", async () => {
  const s = await openPlan({ painted: true });
  await s.type("Inputs", "F1", "note", false);
  await eventually(
    () => s.host.conditions(),
    ({ editing }) => editing,
  );
  await expectRefusal(s, /A cell is being edited/);
  await s.page.mouse.click(600, 500);
  await eventually(
    () => s.host.conditions(),
    ({ editing }) => !editing,
  );
  expect(await s.write()).toBe("EPQ plan");
});

test("a failure to write its cells leaves no half report", async () => {
  const s = await openPlan();
  for (const after of [0, 3]) {
    const failure = { action: "Formulas", after };
    await s.host.set({ failure });
    await expectRefusal(s, /could not be finished.*Nothing was left/);
    expect((await s.host.conditions()).failure.after).toBe(-1);
    await s.pane.getByLabel("As live formulas").click();
  }
});

test("a 200 × 200 grid is written whole, shaded, in requests under 5 MB", async () => {
  const s = await openGrid({ ...textbook, "Fractional lots": "allowed" }, 200);
  await s.fill("From", "4", 1);
  await s.fill("To", "12", 1);
  await s.see("Setup cost (K) at 12");
  const sheet = await s.write();
  const [header, ...rows] = from(await s.host.values(sheet), "Holding cost (h) down, Setup cost (K) across", 201, 201);
  expect([rows.length, header[1], header[200]]).toEqual([200, 4, 12]);
  const misses = rows.flatMap(([h, ...costs]) =>
    costs.map((cost, column) => Math.abs(cost - Math.sqrt(2 * header[column + 1] * 1300 * h * 0.35))),
  );
  expect([misses.length, misses.every((miss) => miss < 1e-9)]).toEqual([40_000, true]);
  expect(await s.host.colourScales(sheet)).toMatchObject([{ rows: 200, columns: 200 }]);
  expect((await s.host.conditions()).largestRequest).toBeLessThan(1_000_000);
});

test("long work shows progress, lets cells calculate, and can be cancelled; too much is refused", async () => {
  const s = await openGrid({ ...example1, pi: "best" }, 500);
  await expectCancellable(s);
  await s.fill("Points", "501");
  await s.see("That is 250,500 points; the limit is 250,000.");
});

test("cancelling a write removes the sheet, even if the user has started to edit a cell", async () => {
  const s = await openGrid({ ...textbook, "Fractional lots": "allowed" }, 200);
  await s.fill("From", "4", 1);
  await s.fill("To", "12", 1);
  await s.see("Setup cost (K) at 12");
  await s.host.set({ delayMs: 500 });
  await s.press("Write to sheet");
  await eventually(
    () => s.host.sheetNames(),
    (names) => names.length > UNTOUCHED.length,
  );
  await s.host.set({ editing: true });
  await s.press("Cancel");
  await s.host.set({ editing: false });
  await s.see("Cancelled. Nothing was written.");
  expect(await s.host.sheetNames()).toEqual(UNTOUCHED);
});
