// What becomes of a number that no input takes. The signs are those of guesses.ts.

/** A harmless number is dismissed, and a result is compared. Any other stays open, and the status says so. */
export type Standing = "harmless" | "result" | "unknown";

export interface StandingRule {
  standing: Standing;
  has: string;
  not?: string;
  /** A result that EPQ has a figure of its own for. */
  output?: "lotSize" | "reorderPoint";
  /** How to make it count. */
  cure?: string;
}

/** A label whose main noun has one of these topics is harmless, whatever else it says: "Sales rank". */
export const HARMLESS_NOUNS = "code finance thing";

const LIMITS = "limit capacity";

/** The first that fits counts. */
// prettier-ignore
export const STANDINGS: StandingRule[] = [
  { standing: "result", has: "best", not: "cost price value $ time duration number cycle timed rop stock result safety", output: "lotSize" },
  { standing: "result", has: "rop", not: "cost value $ time duration max", output: "reorderPoint" },
  { standing: "unknown", has: "review", cure: 'If it is the time between your chances to order, label it "Review period", with its unit.' },
  { standing: "unknown", has: "leadtime|transit sd|variability|max|change", not: "demand", cure: 'If the lead time varies, give its standard deviation as "Lead time SD", with its unit.' },
  { standing: "result", has: "best|rop|result", not: `${LIMITS} max min` },
  { standing: "result", has: "total cost|value|$|holding|order|setup", not: `${LIMITS} each /order budget` },
  { standing: "result", has: "order|setup|holding|purchase|material|production|stock|safety cost|value timed", not: `${LIMITS} each fixed hourly` },
  { standing: "result", has: "order|lot|setup|cycle number|timed", not: `${LIMITS} cost max min leadtime hourly` },
  { standing: "result", has: "lot|cycle time|duration", not: `${LIMITS} cost max min leadtime freight transit supplier` },
  { standing: "result", has: "leadtime demand|sales", not: "sd max" },
  { standing: "result", has: "safety cost|value|$" },
  { standing: "result", has: "production time|duration", not: `${LIMITS} each available max` },
  { standing: "harmless", has: "onhand", not: `${LIMITS} cost` },
  { standing: "harmless", has: "available counted|quantity|stock", not: `${LIMITS} space storage timed budget` },
  { standing: "harmless", has: "stock", not: `${LIMITS} max min cost % holding budget safety` },
  { standing: "harmless", has: "sales|demand value|$", not: "price each" },
  { standing: "harmless", has: "elsewhere" },
  { standing: "harmless", has: "upkeep rate", not: "stock holding" },
  { standing: "harmless", has: "exchange rate|plain", not: "cost price value holding stock order setup each" },
  { standing: "harmless", has: "odds plain", not: "stockout instock shortage service safety stock demand order leadtime defect" },
  { standing: "unknown", has: "stockout|shortage", cure: 'If it is for each unit that a customer waits for, label it "Backorder cost", with its period.' },
  { standing: "unknown", has: "waste|scrap", cure: 'If units are lost, give their share as "Defect rate", and add "Scrap share": 100% if none is reworked.' },
  { standing: "unknown", has: "discount|break", cure: 'For a quantity discount, give "Break quantity 1" and "Break price 1".' },
  { standing: "unknown", has: "bulk each", not: "cost price $", cure: 'If lots must be whole pallets or loads, label it "Lot multiple".' },
  { standing: "unknown", has: "efficiency", cure: "If it slows the line, allow for that in the production rate." },
];
