// One-letter labels, whose meaning depends on which textbook the sheet follows.
import { TWINS } from "../../model/inputs";
import { quote } from "../cells/grid";
import { sampleOf } from "../field";
import { Match, Matching } from "./matching";

/**
 * Textbooks have d and p for the daily demand and production beside a yearly D, where the paper has p for the price.
 */
export function readTextbookLetters(matching: Matching): void {
  const isBare = ({ field: { meaning } }: Match, letter: string): boolean =>
    meaning.kind === "input" && !meaning.isNamed && meaning.symbol?.text === letter;
  const demands = matching.given("demand").filter(({ field }) => field.rank === 0);
  const daily = demands.find(({ field }) => field.meaning.symbol?.text === "d");
  const yearly = daily && demands.find((match) => match !== daily && sampleOf(match.field) !== sampleOf(daily.field));
  if (daily && yearly && daily.field.unit.periods.length === 0) {
    daily.period = "day";
    if (yearly.field.unit.periods.length === 0) yearly.period = "year";
    matching.note("period", daily.field, `${quote(daily.field.label)} is taken as the demand per day.`);
  }
  const p = matching.given("price").find((match) => isBare(match, "p") && !/price/i.test(match.field.label));
  const isTextbook =
    daily || matching.matches.some(({ field }) => field.meaning.symbol?.isTextbook || field.label === "H");
  if (!p || matching.has("rate", "minRate", "maxRate", "developmentCost", "toolCost", "maximumPrice")) return;
  if (p.field.unit.periods.length > 0 || (daily && sampleOf(p.field) > sampleOf(daily.field) && !p.field.unit.money)) {
    p.key = "rate";
    p.period = p.field.unit.periods[0] ?? daily?.period ?? daily?.field.unit.periods[0];
    matching.note(
      "label",
      p.field,
      `${quote(p.field.label)} is taken as the production rate. If it is the price, label it Selling price.`,
    );
  } else if (isTextbook && !p.field.isPair) {
    matching.ask(p.field, "may be the production rate or the price. A rate needs its period.", ["Selling price"]);
  }
}

/** "Ordering cost (K)" is taken as the setup cost, unless another label is: overrides of K must reach it. */
export function preferOwnSymbols(matching: Matching): void {
  for (const match of matching.matches) {
    const key = match.field.meaning.symbol?.isTextbook === false ? match.field.meaning.symbol.key : undefined;
    const isNear = (key === "setupCost" && match.key === "orderCost") || (key && TWINS[key] === match.key);
    if (key && isNear && !matching.given(key).some(({ field }) => field.rank === match.field.rank)) match.key = key;
  }
}
