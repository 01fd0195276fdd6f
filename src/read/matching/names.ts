// Labels that are exact names, alone or by what else the sheet has.
import { InputKey } from "../../model/inputs";
import { quote } from "../cells/grid";
import { Field, hasContent, isFilled, numberAt, sampleOf, shownAt, someRow } from "../field";
import { labelToOffer } from "../findings/fixes";
import { Candidate } from "../labels/guessing";
import { Claim, namedAs, refined } from "../labels/index";
import { SPARE_BREAK, likelyInput } from "../labels/meaning";
import { hasAny } from "../labels/signs";
import { squash } from "../labels/spelling";
import { BARE_PRICE, ONCE_LEFT_OUT, PRICE_UNIT, TERMS, Term, UNIT_PRICE } from "../vocabulary/terms";
import { Match, Matching, areAlongside } from "./matching";

export function takeNames(matching: Matching): void {
  for (const { field, candidates } of matching.claims) {
    const { meaning } = field;
    if (meaning.kind === "input" && !field.history) {
      const { key } = matching.take(field, candidates[0]);
      if (isFilled(field) && !field.isPair && ONCE_LEFT_OUT.includes(key)) sayTakenAs(matching, field, key);
    } else if (meaning.kind === "unnamed" && meaning.isSpareBreak && isFilled(field))
      matching.ask(field, SPARE_BREAK, []);
  }
}

export function sayTakenAs(matching: Matching, field: Field, key: InputKey): void {
  const name = labelToOffer(key);
  const use = squash(field.label) === squash(name) ? "is counted in the plan" : `is taken as ${name}`;
  matching.note("label", field, `${quote(field.label)} ${use}.`);
}

const PRICES = [UNIT_PRICE, BARE_PRICE];

export const takeTerms = (matching: Matching): void =>
  settleAll(
    matching,
    TERMS.filter((term) => !PRICES.includes(term)),
  );

/** A price is a selling price if any other label turns out to be the cost. */
export const takePrices = (matching: Matching): void => settleAll(matching, PRICES);

function settleAll(matching: Matching, terms: Term[]): void {
  const claims = matching.claims.filter(({ field }) => field.meaning.kind === "term" && !matching.accounts.has(field));
  for (const term of terms) {
    for (const claim of claims)
      if (claim.field.meaning.kind === "term" && claim.field.meaning.term === term) settle(matching, claim, term);
  }
}

function settle(matching: Matching, claim: Claim, term: Term): void {
  const { field } = claim;
  const candidateFor = (key: InputKey): Candidate =>
    refined(namedAs(key, key === "unitCost" ? term.role : undefined), claim);
  const take = (key: InputKey): void => void matching.take(field, candidateFor(key));
  const note = (text: string): void => matching.note("label", field, `${quote(field.label)} ${text}`);
  const likely = likelyInput(field.meaning);
  if (!isFilled(field)) {
    const isInput = field.isPair || (!term.vague && (hasContent(field) || !matching.has(likely!)));
    return likely && isInput ? take(likely) : undefined;
  }

  const others = matching.given(...term.beside);
  if (field.isPair && term === BARE_PRICE && others.length === 0) {
    note("is counted as revenue. If it is what you pay, label it Unit cost.");
    return take("price");
  }
  // An override replaces the sheet's value, a shared value fills its gaps, and parts are summed.
  const isRival = (other: Match): boolean =>
    (field.rank === 0 && other.field.rank > 0) ||
    (field.rank === 0 && areAlongside(other.field, field) && !other.role && !candidateFor(other.key).role);
  const isAlone = term.otherwise === "leave" && likely ? !others.some(isRival) : others.length === 0;
  const verdict = isAlone ? term.alone : term.otherwise;
  const lacksPeriod = term.needsPeriod && field.unit.periods.length === 0 && !field.unit.duration;
  if (term.alone === "demand" && claim.signs.has("$")) matching.setAside(field, "dismissed", "it is money, not units");
  else if (verdict === "leave") {
    if (others.every((other) => other.field.rank > 0))
      matching.setAside(field, "dismissed", "an override gives that input");
  } else if (verdict === "ask" || lacksPeriod) {
    if (field.isPair) matching.ask(field, term.ask!, (term.offers ?? []).map(labelToOffer));
  } else {
    take(verdict);
    if (isAlone && term.note) note(term.note);
    if (!isAlone && PRICES.includes(term) && field.meaning.symbol?.text !== "p" && !matching.has(...PAPER_COSTS))
      note("is taken as your selling price.");
  }
}

/** Beside the paper's costs a price has always been the selling price, and needs no note. */
const PAPER_COSTS: InputKey[] = ["developmentCost", "toolCost", "maximumPrice"];

/** "Price unit" holds 1, 100 or 1,000: the number of units that the price beside it is for. */
export function findPriceUnit(matching: Matching): void {
  const isPowerOfTen = (field: Field, row: number): boolean =>
    !(Math.log10(numberAt(field, row)) % 1 > 0) && !(numberAt(field, row) % 1 > 0);
  const priced = matching.claims.filter(
    ({ field, signs }) => isFilled(field) && hasAny(signs, "price cost") && !hasAny(signs, "order holding setup"),
  );
  const per = matching
    .unclaimed()
    .find(({ field }) => PRICE_UNIT.test(field.label) && !someRow(field, (row) => !isPowerOfTen(field, row)));
  if (per && priced.some((claim) => claim !== per))
    matching.setAside(per.field, "used", "The prices are for this many units.");
}

/**
 * With an elasticity, the price and demand are today's: a point on the curve. Labelled p or D, they stay fixed instead.
 */
export function readTodayAsReference(matching: Matching): void {
  if (!matching.has("priceElasticity") || matching.has("maximumPrice")) return;
  for (const [own, reference] of [
    ["price", "referencePrice"],
    ["demand", "referenceDemand"],
  ] as const) {
    const [match] = matching.given(own);
    if (!match || matching.has(reference) || match.field.meaning.symbol || match.field.at(0) === "best") continue;
    match.key = reference;
    matching.note(
      "label",
      match.field,
      `${quote(match.field.label)} is taken as today's, where the demand curve starts.`,
    );
  }
}

/** An override under one of the sheet's own labels changes that input, however it was taken. */
export function followOwnLabels({ matches }: Matching): void {
  for (const match of matches.filter(({ field }) => field.isPair && field.rank > 0)) {
    const own = matches.find(
      ({ field }) => field.rank === 0 && isFilled(field) && squash(field.label) === squash(match.field.label),
    );
    const showsUnit = isFilled(match.field) && (shownAt(match.field, 0).percent || shownAt(match.field, 0).currency);
    if (own?.role && !match.role) match.role = own.role;
    if (own && !showsUnit && !(own.key === "carryingRate" && sampleOf(match.field) >= 1 && !match.field.unit.percent))
      match.key = own.key;
  }
}

/** A label with no value beside the same input with one is a section's heading. */
export function dropHeadings(matching: Matching): void {
  const zeroIsReal = (field: Field): boolean =>
    field.at(0) === 0 && squash(field.label) === squash(field.meaning.symbol?.text ?? "");
  const mayBeHeading = ({ field }: Match): boolean =>
    field.count === 1 ? !hasContent(field) && !field.isPair && !zeroIsReal(field) : !hasContent(field);
  const all = matching.matches;
  matching.matches = all.filter((match, index) => {
    if (!mayBeHeading(match)) return true;
    const outranks = (other: Match, at: number): boolean =>
      other !== match &&
      other.field.rank === match.field.rank &&
      other.key === match.key &&
      (!mayBeHeading(other) || at > index);
    return !all.some(outranks);
  });
}
