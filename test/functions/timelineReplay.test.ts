// From cells to the table of orders, replayed from the sheet's own figures. SHEETS widens it.
import { EPQ, byLabel, records } from "../support/builtFunctions";
import { randomSource } from "../support/randomModels";

const SHEETS = Number(process.env.SHEETS ?? 40);
const WEEKS = Array.from({ length: 8 }, (_, at) => `Wk ${at + 1}`);

function randomSheet(seed: number) {
  const { between, chance } = randomSource(seed);
  const whole = (low, high) => Math.round(between(low, high));
  const maybe = (value) => (chance(0.35) ? value : "");
  const products = Array.from({ length: whole(1, 3) }, (_, at) => {
    const [cost, defects, price] = [whole(3, 20), maybe(0.1), maybe(whole(15, 30))];
    return {
      SKU: `P${at}`,
      "Setup cost": whole(20, 400),
      "Unit cost": cost,
      "Carrying rate per year": 0.52,
      "Holding cost per unit per week": maybe(0.5),
      "On hand": whole(0, 120),
      "Safety stock": maybe(10),
      "Lead time (calendar days)": maybe(whole(1, 15)),
      "Min lot size": maybe(40),
      "Lot multiple": maybe(12),
      "Defect rate": defects,
      "Scrap share": defects && 1,
      "Setup time (minutes)": whole(10, 200),
      "Production rate per hour": whole(4, 12),
      "Supplier unit price": price,
      "Order cost": price && whole(10, 90),
      ...Object.fromEntries(WEEKS.map((week) => [week, chance(0.2) ? 0 : whole(5, 90)])),
    };
  });
  return { products, hours: whole(8, 14) * products.length, overtime: whole(1, 5), overtimeCost: whole(5, 40) };
}

function replay({ products, hours, overtime, overtimeCost }, orders) {
  const used = WEEKS.map(() => 0);
  let cost = 0;
  for (const product of products) {
    const of = (label) => Number(product[label]);
    const lead = Math.ceil(of("Lead time (calendar days)") / 7);
    let stock = of("On hand");
    WEEKS.forEach((week, at) => {
      const row = orders.find(({ Product, Period }) => Product === product.SKU && Period === week);
      const { Make = 0, Buy = 0, Late = 0 } = row ?? {};
      if (Make + Buy > 0) expect(row["Start in"]).toBe(WEEKS[at - lead] ?? "never");
      if (Make > 0) {
        expect(Make).toBeGreaterThan(of("Min lot size") - 1e-6);
        expect(Make % of("Lot multiple") || 0).toBe(0);
        used[at] += of("Setup time (minutes)") / 60 + Make / of("Production rate per hour");
        cost += of("Setup cost") + Make * of("Unit cost");
      }
      if (Buy > 0) cost += of("Order cost") + Buy * (of("Supplier unit price") || NaN);
      stock += Make * (1 - of("Defect rate")) + Buy - of(week);
      expect(Late).toBeCloseTo(Math.max(0, -stock), 5);
      if (at >= lead) expect(stock).toBeGreaterThan(of("Safety stock") - 1e-6);
      cost += Math.max(0, stock) * (of("Unit cost") / 100 + of("Holding cost per unit per week"));
    });
  }
  for (const each of used) cost += overtimeCost * Math.min(overtime, Math.max(0, each - hours));
  return { cost, short: used.reduce((sum, each) => sum + Math.max(0, each - hours - overtime), 0) };
}

test("the orders keep the sheet's rules, and have the summary's cost and shortfall", async () => {
  let misfits = 0;
  for (let seed = 1; seed <= SHEETS; seed++) {
    const sheet = randomSheet(seed);
    const cells = [Object.keys(sheet.products[0]), ...sheet.products.map(Object.values)];
    const { hours, overtime, overtimeCost } = sheet;
    const line = [
      "Hours available per week",
      hours,
      "Overtime hours per week",
      overtime,
      "Overtime cost per hour",
      overtimeCost,
    ];
    const summary = byLabel(await EPQ.TIMELINE(cells, "summary", ...line));
    const { cost, short } = replay(sheet, records(await EPQ.TIMELINE(cells, "orders", ...line)));
    expect([seed, summary["Total cost"], summary["Hours short"]]).toEqual([
      seed,
      expect.closeTo(cost, 4),
      expect.closeTo(short, 5),
    ]);
    expect(/^(does not fit|no plan that fits)/.test(summary.Status)).toBe(short > 1e-6);
    if (short > 1e-6) misfits++;
  }
  expect(misfits).toBeGreaterThan(0);
  expect(misfits).toBeLessThan(SHEETS / 2);
});
