import { EPQ, errorOf, records } from "../support/builtFunctions";
import { scratch } from "../support/command";
import { expectNear } from "../support/near";

const { epq, file } = scratch();
const TAHA: any[][] = [
  ["Item", "K", "D", "h", "Space per unit", "Unit cost"],
  ["A", 10, 2, 0.3, 1, 9],
  ["B", 5, 4, 0.1, 1, 1],
  ["C", 15, 4, 0.2, 1, 3],
];
const allocate = async (...given: unknown[]) => records(await EPQ.ALLOCATE(...given));
const sumOf = (rows: any[], column: string) => rows.reduce((sum, row) => sum + row[column], 0);
const cost = (rows: any[]) => sumOf(rows, "Setup and holding cost");

test("Taha's lots share 25 units of space, in a formula and on the command", async () => {
  const rows = await allocate(TAHA, "Space limit", 25);
  expect(rows.map((row) => +row["Lot size"].toFixed(2))).toEqual([6.34, 7.09, 11.57]);
  const saved = cost(rows) - cost(await allocate(TAHA, "Space limit", 25.0001));
  expectNear(rows[0]["Worth of +1 space"], saved / 0.0001, 1e-4);
  const printed = epq("allocate", file("taha.csv", TAHA.join("\n")), "--set", "Space limit=25", "--format", "json");
  expectNear(JSON.parse(printed.stdout)[2]["Lot size"], rows[2]["Lot size"], 1e-12);
});

test("a limit with room leaves the EOQ, and is worth nothing", async () => {
  const [first] = await allocate(TAHA, "Stock budget", 1e4);
  expectNear(first["Lot size"], Math.sqrt((2 * 10 * 2) / 0.3), 1e-12);
  expect(first["Worth of +1 budget"]).toBe(0);
});

test("under both limits no lots on a fine grid cost less", async () => {
  const rows = await allocate(TAHA, "Space limit", 25, "Stock budget", 90);
  expect(sumOf(rows, "Space used")).toBeLessThanOrEqual(25 + 1e-9);
  expect(sumOf(rows, "Peak stock value")).toBeLessThanOrEqual(90 + 1e-9);
  let least = Infinity;
  for (let a = 0.02; a < 10; a += 0.02) {
    for (let b = 0.02; b < 25; b += 0.02) {
      const c = Math.min(25 - a - b, (90 - 9 * a - b) / 3);
      if (c > 0) least = Math.min(least, 20 / a + 0.15 * a + 20 / b + 0.05 * b + 60 / c + 0.1 * c);
    }
  }
  expect(cost(rows)).toBeLessThanOrEqual(least + 1e-9);
  expectNear(cost(rows), least, 1e-4);
});

test("a lot made at a rate takes room only for its peak, and lot limits hold", async () => {
  const rows = await allocate(TAHA, "Space limit", 15, "Production rate", 8, "Min lot size", 6);
  expect(rows[0]["Lot size"]).toBe(6);
  expectNear(0.75 * rows[0]["Lot size"] + 0.5 * (rows[1]["Lot size"] + rows[2]["Lot size"]), 15, 1e-9);
});

// prettier-ignore
const STOCKED = [
  ["Item", "Demand", "Order cost", "Holding cost per unit", "Space per unit", "Unit cost", "Safety stock", "Current lot size"],
  ["A", 1000, 50, 4, 2, 10, 30, 500],
];

test.each([
  ["Space limit", 260, "Space used"],
  ["Stock budget", 1300, "Peak stock value"],
])("safety stock takes its part of the %s", async (label, limit, used) => {
  // Either limit holds 130 units. The EOQ is 158, and 30 units are always there.
  const [row] = await allocate(STOCKED, label, limit);
  expectNear(row["Lot size"], 100, 1e-9);
  expectNear(row[used], limit, 1e-9);
});

test("a limit that the safety stock alone overfills is refused", async () => {
  expect(await errorOf(EPQ.ALLOCATE(STOCKED, "Space limit", 50))).toMatch(/Raise Space limit: it is 50, .* take 60/);
});

test("the saving is above 0 where today's lot costs more, and below 0 where the limit forces a dearer one", async () => {
  // 50,000/Q + 2·Q is 1,100 at today's 500, 700 at 100, and 2,540 at 20.
  const [[roomy], [cramped]] = [
    await allocate(STOCKED, "Space limit", 260),
    await allocate(STOCKED, "Space limit", 100),
  ];
  expectNear(roomy["Setup and holding cost"], 700, 1e-9);
  expectNear(roomy.Saving, 400, 1e-9);
  expectNear(cramped.Saving, -1440, 1e-9);
});

test.each<[RegExp, ...unknown[]]>([
  [/Add Space limit or Stock budget/, TAHA],
  [/A: add Space per unit/, TAHA.map((row) => row.slice(0, 4)), "Space limit", 25],
  [/#N\/A Raise Space limit: it is 25, and the smallest lots allowed take 30/, TAHA, "Space limit", 25, "MOQ", 10],
  [/Remove Lot multiple/, TAHA, "Space limit", 25, "Lot multiple", 2],
  [/give a number for Production rate/, TAHA, "Space limit", 25, "Max production rate", 20],
  [
    /in m3 and sqft/,
    [Object.assign([...TAHA[0]], { 4: "Space per unit (m³)" }), ...TAHA.slice(1)],
    "Space limit (square feet)",
    25,
  ],
  [/Space limit is -1/, TAHA, "Space limit", -1],
])("ALLOCATE refuses with %s", async (message, ...given) => {
  expect(await errorOf(EPQ.ALLOCATE(...given))).toMatch(message);
});

test("other functions refuse a shared limit by name", async () => {
  expect(records(await EPQ.PLAN(TAHA, "Stock budget", 5))[0].Status).toMatch(/Use ALLOCATE, or remove Stock budget/);
  expect(await errorOf(EPQ.SWEEP(TAHA.slice(0, 2), "Max runs", [[1, 2]]))).toMatch(/cannot be varied/);
});
