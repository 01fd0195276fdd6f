import { Session } from "./session";

// prettier-ignore
export const SALES_HISTORY = [["Price", "Sold"], [450, 176], [480, 108], [520, 61], [560, 44], [600, 29], [680, 16], [760, 8]];

const charted = (s: Session, title: string) => s.pane.getByRole("img", { name: title }).locator("svg").waitFor();

/** Every screen of the pane, in turn, starting from the preview's starter sheet. */
export const TOUR: Record<string, (s: Session) => Promise<unknown>> = {
  async inputs(s) {
    await s.choose("Or use example", "1 printed");
    await s.press("Insert example");
    await s.see('Inserted the sheet "EPQ model (2)"');
  },
  async plan(s) {
    await s.view("Plan");
    await charted(s, "Stock over one cycle");
  },
  async sensitivity(s) {
    await s.view("Sensitivity");
    await charted(s, "Profit as the main inputs change");
  },
  async sweep(s) {
    await s.view("Sweep");
    await s.choose("First input", "Price (p)");
    await charted(s, "by Price (p)");
  },
  async grid(s) {
    await s.fill("To", "520");
    await s.pane.getByLabel("Vary a second input").check();
    await s.choose("Second input", "Rework rate (P1)");
    await s.fill("From", "15", 1);
    await s.see("The plan is optimised again in every cell");
  },
  async compare(s) {
    await s.view("Compare");
    await s.fill("Fixed rate", "200");
    await s.fill("Fixed price", "500");
    await charted(s, "Make or buy");
  },
  async goal(s) {
    await s.view("Goal seek");
    await s.see("Profit (TEP) is 0 when");
  },
  async risk(s) {
    await s.view("Risk");
    await s.press("Add an uncertain input");
    await s.press("Add an uncertain input");
    await s.see("Material cost (gamma1) drives");
  },
  async fit(s) {
    await s.host.enter("Sales", "A1", SALES_HISTORY);
    await s.host.select("Sales", "A1:B8");
    await s.view("Fit");
    await s.press("Fit the selection");
    await charted(s, "History and fitted curve");
  },
};
