// The rules of matching that only a plan by period needs.
import { InputKey, TWINS, nameOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { isFilled } from "../field";
import { IGNORE } from "../findings/relabel";
import { namedAs } from "../labels/index";
import { likelyInput } from "../labels/meaning";
import { fits } from "../labels/signs";
import { inWords, timelineKeyOf } from "../labels/timeline";
import { signsIn } from "../layout/headings";
import { UNIT_VALUES } from "../vocabulary/terms";
import { ROW_KINDS, TIMELINE_WORDS } from "../vocabulary/timeline";
import { Matching } from "./matching";

/** The demand is the row by period, and open orders by period stand with today's stock. */
export function settleRowsByPeriod(matching: Matching): void {
  if (!matching.isByPeriod) return;
  const orders = matching.fields.filter(
    ({ byPeriod, meaning, loose, label }) =>
      byPeriod &&
      !loose &&
      (likelyInput(meaning) === "onOrder" || label === "On order" || ROW_KINDS.receipts.test(inWords(label))),
  );
  for (const field of orders) {
    matching.setAside(field, "used", "");
    if (orders.some(({ rank }) => rank > field.rank))
      matching.setAside(field, "dismissed", "an override gives that input");
    else matching.takeToday(field, namedAs("onOrder"));
  }
  for (const { field, candidates } of matching.claims) {
    // "Pack size" reads like a vague quantity, so a likely meaning comes before the label's own.
    const [best] = candidates;
    const key = best?.strength === "likely" ? best.key : field.meaning.kind !== "unnamed" && likelyInput(field.meaning);
    if (key !== "demand" || field.byPeriod || !isFilled(field)) continue;
    if (field.isPair) matching.ask(field, "has one value. Give a row with one for each period, or leave it out.", []);
    else matching.setAside(field, "compared", "the periods give the demand");
  }
  for (const { field } of [...matching.matches, ...matching.today].filter((match) => match.field.byPeriod))
    matching.findings.push({
      code: "layout",
      weight: "remark",
      field,
      cause: "It is read for each period; the first value is shown.",
    });
  for (const { field, key } of matching.filled()) {
    const words = inWords(field.label);
    const isGuess =
      key === "hoursAvailable"
        ? timelineKeyOf(field.label) === "rate" && !field.unit.duration
        : key === "hoursPerUnit" && timelineKeyOf(field.label) !== key;
    if (isGuess && !(key === "hoursAvailable" && TIMELINE_WORDS.hours.test(words)))
      matching.doubt("label", field, `${quote(field.label)} is taken as ${nameOf(key)}`, [nameOf(key), IGNORE]);
  }
}

/** Where a single figure and a row by period give the same input, the row wins, unless it is a total. */
export function preferRowsByPeriod(matching: Matching): void {
  if (!matching.isByPeriod) return;
  const rivalsOf = (key: InputKey): Matching["matches"] =>
    matching.given(key, TWINS[key] ?? key).filter(({ field }) => !field.byPeriod);
  for (const { field } of matching.claims) {
    const key = field.loose?.mayBeTotalOf;
    const [input] = key ? matching.given(key, TWINS[key] ?? key, key === "holdingCost" ? "carryingRate" : key) : [];
    if (input) matching.setAside(field, "compared", `it is a total, and ${quote(input.field.label)} gives that input`);
  }
  for (const { key, field, role } of matching.filled().filter(({ field }) => field.byPeriod && field.rank === 0)) {
    for (const rival of rivalsOf(key).filter(
      (each) =>
        each.field.rank === 0 && each.field.isShared === field.isShared && each.role === role && role !== "part",
    ))
      matching.setAside(
        rival.field,
        rival.field.at(0) === field.at(0) ? "compared" : "open",
        `${quote(field.label)} gives it for each period`,
      );
  }
}

/** With an order cost and no unit cost, a row of prices by period is the price paid, and the reason to buy ahead. */
export function takePriceByPeriod(matching: Matching): void {
  if (
    !matching.isByPeriod ||
    !matching.has("orderCost") ||
    matching.has("setupCost", "supplierUnitPrice", ...UNIT_VALUES)
  )
    return;
  const prices = matching
    .unclaimed()
    .filter(
      ({ field }) =>
        field.byPeriod &&
        (field.loose?.standing ?? "unknown") === "unknown" &&
        fits(signsIn(field.label), { has: "price", not: "sales total %" }),
    );
  if (prices.length !== 1) return;
  const [{ field }] = prices;
  matching.take(field, namedAs("unitCost"));
  matching.doubt("label", field, `${quote(field.label)} is taken as what you pay for a unit`, [
    nameOf("unitCost"),
    IGNORE,
  ]);
}

/** A plan by period depends on the opening stock, so doubt any unused figure that may be it. */
export function doubtMissingOpening(matching: Matching): void {
  if (!matching.isByPeriod || matching.today.some(({ key }) => key === "onHand")) return;
  for (const { field, signs, standing } of matching.unclaimed())
    if (
      !field.loose &&
      standing.standing === "harmless" &&
      fits(signs, { has: "stock|onhand", not: "$ value cost % code finance" })
    )
      matching.setAside(field, "open", "it may be the stock before the first period", 'If so, label it "On hand".');
  const closing = matching.fields.find((field) => field.isClosingStock && isFilled(field));
  if (!closing) return;
  const clause = "the stock before the first period is taken as 0";
  matching.doubt(
    "layout",
    closing,
    clause,
    [],
    `${quote(closing.label)} does not say what the stock is before the first period. Add On hand, even if it is 0.`,
  );
}
