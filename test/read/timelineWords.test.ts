// The labels and units of a plan by period, and what steady plans make of them. The meanings are model-labelled.
import {
  ledgerOf,
  readForLedger,
  readInputs,
  readRange,
  readTimeline,
  relabelled,
  suggestsTimeline,
} from "../../src/read";
import { readTable } from "../../src/results/howRead";
import { COSTS, Cells, MONTHS, expectRead, inPane, valuesIn } from "../support/timelineSheets";

const DEMAND = [["Month", ...MONTHS], ["Demand", 10, 20, 30, 0]]; // prettier-ignore
const withBlock = (...rows: Cells): Cells => [...DEMAND, [], ...rows];
const saying = (text: string) => [expect.stringContaining(text)];

// prettier-ignore
test.each<[string, number, object]>([
  ["Run time (min/unit)", 30, { hoursPerUnit: 0.5 }],
  ["Cycle time (sec)", 90, { hoursPerUnit: 0.025 }],
  ["Labour hours per unit", 2, { hoursPerUnit: 2 }],
  ["Machine hours per 100 units", 5, { hoursPerUnit: 0.05 }],
  ["Stückzeit (min)", 6, { hoursPerUnit: 0.1 }],
  ["Units per hour", 50, { rate: 50, stated: { rate: "hour" } }],
  ["Capacity (units/month)", 900, { rate: 900 }],
  ["Capacity (hrs)", 160, { hoursAvailable: 160 }],
  ["Available minutes", 600, { hoursAvailable: 10 }],
  ["Hours available per year", 1920, { hoursAvailable: 1920, stated: { hoursAvailable: "year" } }],
  ["Heures disponibles", 160, { hoursAvailable: 160 }],
  ["Changeover (min)", 45, { setupTime: 45, stated: { setupTime: "minute" } }],
  ["Overtime limit (hours/month)", 40, { overtimeHours: 40 }],
  ["Überstunden", 10, { overtimeHours: 10 }],
  ["OT cost ($/hr)", 30, { overtimeCost: 30 }],
  ["Subcontract capacity", 150, { maxPurchase: 150 }],
  ["Co-packer cost per unit", 9, { supplierUnitPrice: 9 }],
  ["Beginning inventory", 100, { onHand: 100 }],
  ["Scheduled receipts", 40, { onOrder: 40 }],
  ["Required ending inventory", 25, { endingStock: 25 }],
  ["Minimum stock", 5, { safetyStock: 5 }],
  ["Lead time", 1, { leadTime: 1, stated: { leadTime: "month" } }],
  ["Scrap rate", 0.05, { defectRate: 0.05, scrapShare: 1 }],
  ["Yield loss (%)", 4, { defectRate: 0.04, scrapShare: 1 }],
  ["Yield", 0.95, { defectRate: 0.05, scrapShare: 1 }],
  ["Verfügbare Kapazität (Std.)", 160, { hoursAvailable: 160 }],
  ["Planned Deliv. Time (days)", 21, { leadTime: 21 }],
  ["Minimum stock (pcs)", 5, { safetyStock: 5 }],
  ["Demand SD", 4, { demandSd: 4 }],
  ["Lead time", 14, { leadTime: 14, doubts: saying("not days") }],
  ["Ending inventory", 20, { doubts: saying("is not used") }],
  ["Hiring cost", 300, { doubts: saying("is not used") }],
])("%s of %d", (label, value, expected) => {
  expectRead(withBlock([label, value]), COSTS, { Demand: expected });
});

test("no average of the demand is in a draft, nor its SD or its doubts", () => {
  const [{ draft }] = inPane([["SKU", ...MONTHS], ["A", 0, 0, 10, 990]], [...COSTS, "Service level", 0.95]).products; // prettier-ignore
  expect([draft.demand, draft.demandSd, draft.outlook, draft.doubts]).toEqual(Array(4).fill(undefined));
});

test("beside a defect rate, a scrap rate is not guessed", () => {
  const cells = withBlock(["Defect rate", 0.1], ["Rework rate", 90], ["Scrap rate", 0.5]);
  expectRead(cells, COSTS, { Demand: { defectRate: 0.1, doubts: saying("Scrap rate") } });
});

test("what is only ordered has an order cost, and its one price by period is what is paid", () => {
  const terms = [[], ["Fixed cost per order", 50], ["Holding cost per unit per month", 1]];
  expectRead([...DEMAND, ["Forward price ($)", 5, 6, 7, 8], ...terms], [], {
    Demand: { orderCost: 50, unitCost: [5, 6, 7, 8], doubts: saying("what you pay") },
  });
});

test.each(["Receipts", "Pedidos en tránsito"])("a row of %s is the open orders", (label) => {
  expectRead([...DEMAND, [label, 0, 15, 0, 0]], COSTS, { Demand: { onOrder: [0, 15, 0, 0] } });
});

test("a list's periods count as its costs do, with a doubt", () => {
  const cells = [["SKU", "Run hrs/case", ...MONTHS], ["A", 2, 1, 2, 3, 4]]; // prettier-ignore
  expectRead(cells, COSTS, { A: { hoursPerUnit: 2, doubts: saying("count by the case") } });
});

test.each<[string, object]>([
  ["Delivery fee", { orderCost: [5, 6, 7, 8] }],
  ["K_t (fixed cost)", { setupCost: [5, 6, 7, 8] }],
  ["C_t (capacity)", { rate: [5, 6, 7, 8] }],
  ["Last year actual", {}],
  ["GM %", {}],
])("a row of %s", (label, expected) => {
  expectRead([...DEMAND, [label, 5, 6, 7, 8]], ["Holding cost per month", 1], {
    Demand: { demand: [10, 20, 30, 0], ...expected },
  });
});

test("a row that may be a total stays open, and its likely meaning is offered", () => {
  const { reading } = inPane([...DEMAND, ["Haulage cost", 5, 6, 7, 8]], ["Holding cost per month", 1]);
  const { fixes } = ledgerOf(reading).find(({ state }) => state === "open")!;
  expect(fixes).toContainEqual(expect.objectContaining({ theirs: "Haulage cost", ours: "Order cost" }));
});

test("the decimal mark of the inputs settles that of the periods", () => {
  const cells = [["Unit cost", "2,40"], [], ["Week", 1, 2, 3], ["Demand", "1.400", "900", "2.000"]]; // prettier-ignore
  expect(readTimeline({ cells, whenUnsettled: "refuse" }).products[0].demand).toEqual([1400, 900, 2000]);
});

test("a true 0 differs from an input that is not given", () => {
  const cells = [["SKU", "Supplier capacity", ...MONTHS], ["A", 0, 1, 2, 3, 4], ["B", "", 1, 2, 3, 4]]; // prettier-ignore
  const { A, B } = valuesIn(inPane(cells, [...COSTS, "Hours available", 0, "Overtime hours", ""]));
  expect([A.maxPurchase, B.maxPurchase, A.hoursAvailable, A.overtimeHours]).toEqual([0, undefined, 0, undefined]);
});

test("Ending stock is a target as an override", () => {
  expectRead(DEMAND, [...COSTS, "Ending stock", 7, "On hand", 3], { Demand: { endingStock: 7, onHand: 3 } });
});

test("a holding cost with no period is in doubt, and a carrying rate is yearly", () => {
  expectRead(withBlock(["Setup cost", 9], ["Holding cost", 2]), [], { Demand: { doubts: saying("per month") } });
  expectRead(withBlock(["Setup cost", 9], ["Carrying rate", 0.2], ["Unit cost", 5]), [], {
    Demand: { stated: { carryingRate: "year" } },
  });
});

test("a yearly cost beside periods that are only numbered is asked about", () => {
  const { Demand } = valuesIn(inPane([[1, 2, 3]], ["Setup cost", 9, "Holding cost per year", 2]));
  expect(Demand.problems).toEqual(saying("Head them Week or Month"));
});

test("working days give each period's hours, or its output", () => {
  const days = [...DEMAND, ["Working days", 20, 18, 22, 0], []];
  expectRead([...days, ["Hours per day", 8], ["Hours per unit", 2]], COSTS, {
    Demand: { hoursAvailable: [160, 144, 176, 0] },
  });
  expectRead([...days, ["Hours per unit", 2]], COSTS, { Demand: { problems: saying("Add Hours per day") } });
  expectRead([...days, ["Production rate per day", 50]], COSTS, {
    Demand: { rate: [1000, 900, 1100, 0], stated: { rate: "month" } },
  });
});

test("overtime may be a share of the hours", () => {
  expectRead([...DEMAND, ["Hours available", 100, 50, 0, 10], [], ["Max overtime", "20%"]], COSTS, {
    Demand: { overtimeHours: [20, 10, 0, 2] },
  });
});

test("an aggregate plan in units is one hour a unit, with overtime at its premium", () => {
  // prettier-ignore
  const cells = [...DEMAND, ["Regular capacity", 700, 700, 700, 650], ["Overtime capacity", 50, 50, 50, 50], ["Subcontract capacity", 150, 150, 130, 0],
    [], ["Regular time cost per unit", 40], ["Overtime cost per unit", 50], ["Subcontract cost per unit", 70]];
  const hours = { hoursAvailable: [700, 700, 700, 650], hoursPerUnit: 1, overtimeHours: 50, overtimeCost: 10 };
  const buying = { unitCost: 40, supplierUnitPrice: 70, maxPurchase: [150, 150, 130, 0] };
  expectRead(cells, COSTS, { Demand: { ...hours, ...buying, rate: undefined } });
  expectRead([...cells, ["Setup time (hours)", 2]], COSTS, {
    Demand: { problems: expect.arrayContaining(saying("is in units")) },
  });
});

test("a match keeps the unit of the label that it replaces", () => {
  const cells = relabelled(withBlock(["Press (minutes)", 30]), [["Press (minutes)", "Hours per unit"]]);
  expect(valuesIn(inPane(cells as Cells)).Demand.hoursPerUnit).toBe(0.5);
});

describe("a steady plan", () => {
  const BLOCK = [["Annual demand", 1200], ["Setup cost", 100], ["Holding cost", 2]]; // prettier-ignore
  const LIST = [["SKU", ...MONTHS], ["A", 0, 0, 10, 990], ["Hours available", 9, 9, 9, 8]]; // prettier-ignore
  const entryOf = (cells: Cells, label: string) =>
    ledgerOf(readRange({ cells }, COSTS)).find(({ field }) => field.label === label);

  test.each([
    "Hours available",
    "Overtime cost per hour",
    "Hours per unit",
    "Supplier capacity",
    "Target ending stock",
  ])("refuses the override %s by name", (label) => {
    const [{ message }] = readRange({ cells: BLOCK }, [label, 5]).problems;
    expect(message).toMatch(new RegExp(`${label}.*EPQ.TIMELINE`));
  });

  test("says where the hours count, and takes them for no product", () => {
    for (const cells of [[...BLOCK, ["Hours available", 160]], LIST])
      expect(entryOf(cells, "Hours available")).toMatchObject({
        state: "open",
        remark: expect.stringContaining("EPQ.TIMELINE"),
      });
    const list = readInputs({ cells: LIST }, COSTS);
    expect(list.kind === "products" && list.product(1).kind).toBe("gap");
  });

  test("keeps hours per year as its calendar", () => {
    expect(entryOf([...BLOCK, ["Hours available per year", 2000]], "Hours available per year")?.match?.key).toBe(
      "hoursPerYear",
    );
  });

  test("points to TIMELINE only where the periods are uneven", () => {
    const notesOn = (...demand: number[]) =>
      readRange({ cells: [LIST[0], ["A", ...demand]] }, COSTS)
        .drafts.read(0)
        .notes.join();
    expect(notesOn(0, 0, 10, 990)).toContain("EPQ.TIMELINE");
    expect(notesOn(99, 100, 101, 100)).not.toContain("EPQ.TIMELINE");
  });

  test("can tell a range that is for TIMELINE", () => {
    const suggests = (cells: Cells) => suggestsTimeline(readRange({ cells }, COSTS));
    const even = [["", ...MONTHS], ["Demand", 9, 10, 11, 10]]; // prettier-ignore
    expect([LIST, DEMAND, even, BLOCK].map(suggests)).toEqual([true, true, false, false]);
  });

  test("READ shows a plan by period as TIMELINE reads it", () => {
    const rows = readTable(readForLedger({ cells: LIST }, COSTS));
    expect(rows.find(([label]) => label === "Hours available")?.slice(1, 3)).toEqual(["Hours available", 9]);
    expect(readTimeline({ cells: LIST }, COSTS).products).toHaveLength(1);
  });
});

test("a steady plan does not call a common label one of a plan by period", () => {
  const cells = [["Annual demand", 1200], ["Holding cost per year", 2]]; // prettier-ignore
  const { problems } = readRange({ cells }, ["Delivery fee", 90]);
  expect(JSON.stringify(problems)).not.toContain("plan by period");
});

test("a steady plan's note sends overtime to TIMELINE, and offers no other meaning for it", () => {
  const cells = [["D", 100], ["K", 5], ["h", 1], ["Overtime hours", 10]]; // prettier-ignore
  const notes = readRange({ cells }).notes.join(" ");
  expect(notes).toContain("EPQ.TIMELINE");
  expect(notes).not.toContain("Lead time");
});
