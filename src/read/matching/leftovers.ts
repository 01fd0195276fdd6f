// Every number that no input takes is compared, dismissed or left open.
import { INPUTS, InputKey, TWINS, isPercentInput, labelOf, nameOf } from "../../model/inputs";
import { errorText, quote } from "../cells/grid";
import { isDate } from "../cells/numberText";
import { isText, saysNothing } from "../cells/valueReader";
import { isFilled } from "../field";
import { labelToOffer } from "../findings/fixes";
import { IGNORE, addedTo } from "../findings/relabel";
import { Claim } from "../labels/index";
import { likelyInput } from "../labels/meaning";
import { fits, hasAny } from "../labels/signs";
import { ONLY_BY_PERIOD, USE_TIMELINE, countsLoss, timelineInputNamed } from "../labels/timeline";
import { todayKindOf } from "../labels/today";
import { LOT_COSTS } from "../vocabulary/terms";
import { agree, periodOf } from "./agreement";
import { Match, Matching, isOptional } from "./matching";

/** Sets aside a guessed input that would make the plan fail, because the input that it needs with it is missing. */
export function setAsideUnusable(matching: Matching): void {
  const open = (keys: InputKey[], why: string, when: (match: Match) => unknown = () => true): void => {
    for (const match of matching.given(...keys).filter((each) => isOptional(each) && when(each)))
      matching.setAside(match.field, "open", why);
  };
  if (matching.has("spacePerUnit") && !matching.has("spaceLimit"))
    for (const match of matching.given("stockLimit"))
      if (!match.unit.measure && match.strength !== "named") match.key = "spaceLimit";
  if (!matching.has("spacePerUnit")) open(["spaceLimit"], "no label gives the space that one unit takes");
  if (matching.isList) {
    open(
      ["stockLimit"],
      "it may be the room for each product or for all together",
      ({ field }) => field.isShared || field.rank > 0,
    );
    open(["spaceLimit", "stockBudget"], "only ALLOCATE shares a limit among products", ({ field }) => !field.isShared);
  }
  if (matching.has("serviceLevel", "fillRate", "safetyFactor", "safetyStock"))
    open(["backorderCost"], "safety stock and planned backorders do not go together");
  if (matching.has("serviceLevel")) open(["fillRate"], "the service level sets the safety stock");
  if (!matching.has("reworkRate", "scrapShare"))
    open(
      ["defectRate"],
      'defects need a "Rework rate", or a "Scrap share" of 100%',
      ({ field }) => !(matching.isByPeriod && countsLoss(field.label)),
    );
  if (!matching.has("leadTime")) open(["demandSd"], "it is over a lead time, and none is given", ({ as }) => as);
  if (matching.has("demandScale", "priceElasticity")) open(["price"], "the demand curve sets the price");
  for (const { field, key } of matching.matches.filter((match) => match.field.isShared)) {
    const column = matching
      .given(key)
      .find((other) => !other.field.isShared && other.field.rank === 0 && !other.isSummed);
    if (column && periodOf(column.field) !== periodOf(field))
      matching.setAside(field, "open", `the column ${quote(column.field.label)} gives that input`);
  }

  const [setup, order] = [matching.given("setupCost")[0], matching.given("orderCost")[0]];
  const mayBuy = matching.has(
    "supplierUnitPrice",
    "outsourcedShare",
    "outsourcingPriceFactor",
    "minShare",
    "breakPrice1",
  );
  if (setup && order?.field.rank === 0 && setup.field.rank === 0 && !mayBuy && !matching.isList)
    matching.doubt("unused", order.field, `${quote(order.field.label)} is not used beside a setup cost`, [
      addedTo("Setup cost"),
      IGNORE,
    ]);
  for (const { field } of matching.matches.filter((match) => match.field.isAverage))
    matching.note("history", field, `${quote(field.label)} varies, so its average is used.`);
}

export function accountForTheRest(matching: Matching): void {
  if (!matching.isByPeriod) refuseTimelineOverrides(matching);
  for (const claim of matching.unclaimed()) accountFor(matching, claim);
  for (const claim of matching.claims) doubtMissingNumber(matching, claim);
  // "2% on orders over 500" is no number, but it must not pass in silence.
  for (const { field, standing, signs } of matching.claims) {
    const text = field.count === 1 && !isFilled(field) ? field.at(0) : undefined;
    const isTaken = [...matching.matches, ...matching.today].some((match) => match.field === field);
    if (
      isTaken ||
      field.meaning.kind === "comment" ||
      (standing.standing !== "unknown" && !likelyInput(field.meaning)) ||
      !isText(text) ||
      isDate(text)
    )
      continue;
    const isOurs = likelyInput(field.meaning) || hasAny(signs, "discount break cost min max limit");
    if (/^\W*\d/.test(text) || (isOurs && /\d/.test(text)))
      matching.setAside(field, "open", `${quote(text)} is not a number`);
  }
}

/** Refuses an override that only a timeline takes, rather than let a steady plan guess at its meaning. */
function refuseTimelineOverrides(matching: Matching): void {
  for (const field of matching.fields) {
    const { isPair, label, meaning } = field;
    if (!isPair || !timelineInputNamed(label) || likelyInput(meaning) || todayKindOf(label)) continue;
    matching.setAside(field, "open", `it ${ONLY_BY_PERIOD}`);
    matching.ask(field, `${ONLY_BY_PERIOD}. ${USE_TIMELINE}`, []);
  }
}

const PENDING = /^\W*(?:tb[acd]|to ?do|pending|unknown|x+|to be \w+)?\W*$/i;

/** "WACC | TBC" has no number, so no input takes it. The plan must not go on as if that cost were 0. */
function doubtMissingNumber(matching: Matching, { field, candidates: [best] }: Claim): void {
  const cell = field.count === 1 && !isFilled(field) ? field.at(0) : undefined;
  const isAmount =
    best?.strength === "likely" &&
    (INPUTS[best.key].unit.money || isPercentInput(best.key) || isOptionalLimit(best.key));
  const isTaken = matching.matches.some((match) => match.field === field);
  if (!isAmount || isTaken || field.amongResults || !(isText(cell) || errorText(cell)) || saysNothing(cell)) return;
  if (errorText(cell) || PENDING.test(String(cell))) matching.ask(field, `is ${quote(cell)}. Type its number.`, []);
  else matching.setAside(field, "open", `${quote(cell)} is not a number`);
}

const REVIEW_CURE = 'If so, label it "Review period", with its unit.';

const isOptionalLimit = (key: InputKey): boolean => INPUTS[key].group === "Limits";

function accountFor(matching: Matching, { field, candidates, standing, signs }: Claim): void {
  const { meaning, loose } = field;
  const STATES = { harmless: "dismissed", result: "compared", unknown: "open" } as const;
  if (loose) return matching.setAside(field, STATES[loose.standing], loose.why);
  if (field.history) return;
  if (meaning.kind === "comment") return matching.setAside(field, "dismissed", "its label starts with #");

  const key =
    meaning.kind === "term" ? likelyInput(meaning) : candidates.find(({ strength }) => strength === "likely")?.key;
  const [rival] = key ? matching.given(key, TWINS[key] ?? key) : [];
  if (rival && agree([{ field, key: key! }], rival))
    return matching.setAside(field, "compared", `${quote(rival.field.label)} says the same`);
  if (field.isPair && todayKindOf(field.label))
    return matching.setAside(field, "dismissed", "a later override replaces it");
  if (standing.standing === "harmless") return matching.setAside(field, "dismissed", "the plan does not depend on it");
  // With no order cost, a time between orders cannot be a result of the lot size, so it may be a review period.
  if (fits(signs, { has: "order result duration" }) && !matching.has(...LOT_COSTS))
    return matching.setAside(field, "open", "it may be the time between your chances to order", REVIEW_CURE);
  const hasPolicy = matching.claims.some(
    (other) => other.standing.output || (other.field !== field && fits(other.signs, { has: "min|max stock" })),
  );
  // Beside a reorder point, a minimum and a maximum stock are today's settings. Alone they may be limits.
  const isPolicy = hasPolicy && fits(signs, { has: "min|max stock", not: "limit capacity" });
  const isAmongResults = field.amongResults === "headed" || (field.amongResults && rival);
  if (standing.standing === "result" || isAmongResults || isPolicy || key === "currentLotSize")
    return matching.setAside(field, "compared", "it is a result or a setting of your own");

  const slip = meaning.kind === "unnamed" && meaning.slip;
  if (slip)
    return matching.ask(field, `is not the label of an input. Did you mean ${labelOf(slip)}?`, [labelToOffer(slip)]);
  // One of EPQ's symbols after an unknown name shows that the row was meant as an input, so ask about it.
  const isMeant = meaning.symbol?.isTextbook === false && hasAny(signs, "cost stockout");
  if (isMeant && meaning.kind === "unnamed")
    return matching.ask(
      field,
      `is not ${labelOf(meaning.symbol!.key)}, and EPQ cannot place it. ${standing.cure ?? ""}`.trim(),
      [],
    );
  if (rival)
    return matching.setAside(field, "open", `${quote(rival.field.label)} gives the ${nameOf(rival.key).toLowerCase()}`);
  if (!matching.isByPeriod && timelineInputNamed(field.label))
    return matching.setAside(field, "open", `it ${ONLY_BY_PERIOD}`, USE_TIMELINE);
  const why =
    meaning.kind === "term" && meaning.term.ask
      ? `it ${meaning.term.ask.replace(/\.$/, "")}`
      : "EPQ cannot tell what it is for";
  matching.setAside(field, "open", why, standing.cure);
}
