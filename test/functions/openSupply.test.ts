import { EPQ, best, byLabel } from "../support/builtFunctions";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";

// prettier-ignore
const SHORT = [
  ["Annual demand", 60000], ["Annual production rate", 45000], ["Setup cost", 900], ["Unit cost", 11],
  ["Supplier unit price", 12.5], ["Order cost", 150], ["Carrying rate", 0.2],
];

test("a plant that is short buys the rest, with a note", async () => {
  const plan = byLabel(await EPQ.PLAN(SHORT));
  expectNear(plan["Outsourced share"], 0.25, 1e-9);
  expect(plan).toMatchObject({ Status: "proven best", Delivery: "first", Notes: expect.stringMatching(/both chosen/) });
});

test("the chosen plan can be kept in another scenario", async () => {
  const table = await EPQ.SCENARIOS([
    ["Input", "Base", "Dearer"],
    ...SHORT.map(([label, value]) => [label, value, label === "Unit cost" ? 11.1 : ""]),
  ]);
  expect(table.filter(([label]: string[]) => label.startsWith("Due to"))).toHaveLength(1);
  expectNear(byLabel(table)["Cost keeping the Base plan"], await best("Total cost", SHORT), 1e-9);
});

test("a setup time makes it buy a little more", async () => {
  const plan = byLabel(await EPQ.PLAN(SHORT, "Setup time (weeks)", 0.1));
  expect(plan["Cycle time"] - plan["Run time"]).toBeGreaterThanOrEqual(0.1 / 52 - 1e-9);
  expect(plan["Outsourced share"]).toBeLessThan(0.3);
});

test("a plan that makes everything keeps its number, and is in doubt just when choosing would do better", async () => {
  const { between } = randomSource(3);
  const statuses = new Set<string>();
  for (let trial = 0; trial < 150; trial++) {
    // prettier-ignore
    const given = [
      "D", 1000, "P", between(1100, 5000), "K", between(10, 900), "Order cost", between(5, 200), "Unit cost", 10,
      "Supplier unit price", between(9.5, 12), "Carrying rate", between(0.1, 0.9),
    ];
    const [cost, status] = (await EPQ.BEST("Total cost, Status", ...given))[0];
    expect(cost).toBe(await best("Total cost", ...given, "pi", 0));
    const gains = (await best("Total cost", ...given, "pi", "best", "Delivery", "best")) < cost * (1 - 1e-6);
    expect(status).toBe(gains ? "best for what was read: buying from the supplier would do better" : "proven best");
    statuses.add(status);
  }
  expect(statuses.size).toBe(2);
});

describe("a plan that buys in beside a Max outsourced share of 0", () => {
  // prettier-ignore
  const cells = [["D", 100], ["K", 10], ["h", 2], ["Unit cost", 3], ["Supplier unit price", 1], ["pi", "best"]];
  const zero = ["Max outsourced share", 0];
  const DOUBTED = "best for what was read: a Max outsourced share of 0 is taken as no limit";

  test("is not called proven best", async () => {
    expect(await best("Status", cells, ...zero)).toBe(DOUBTED);
    expect(await best("Status", [...cells, zero, ["Max lot size", ""]])).toBe(DOUBTED);
  });

  test("is, where the 0 may be a blank cell or nothing is bought", async () => {
    expect(await best("Status", [...cells, zero])).toBe("proven best");
    expect(await best("Status", cells, "Max outsourced share", "")).toBe("proven best");
    expect(await best("Status", cells, ...zero, "Supplier unit price", 9)).toBe("proven best");
  });
});
