// Every number of a range, and what became of it.
import { lastOf } from "../../model/builtIns";
import { formatList } from "../../model/format";
import { TWINS, nameOf } from "../../model/inputs";
import { choiceIn } from "../cells/choices";
import { quote } from "../cells/grid";
import { Field, hasContent, isFilled } from "../field";
import { readLabels } from "../labels/index";
import { meaningOf } from "../labels/meaning";
import { fits } from "../labels/signs";
import { inWords, timelineInputNamed } from "../labels/timeline";
import { Account, Match, Matching, asOffered, isInForce } from "../matching/matching";
import { Reading } from "../values/index";
import { HOLDING_COSTS, SUMMED } from "../vocabulary/terms";
import { ROW_KINDS } from "../vocabulary/timeline";
import { Fix, textOf } from "./finding";
import { IGNORE_OTHERS, cureBy, labelToOffer, relabelFixes } from "./fixes";
import { IGNORE, addedTo } from "./relabel";

export interface Entry {
  field: Field;
  /** "replaced" means that an override took the match's place, and "question" that it stops the answer. */
  state: Account["state"] | "replaced" | "question";
  match?: Match;
  /** What was assumed or asked, or why it is not used. */
  remark: string;
  /** The remark without its advice, for where the fixes are shown instead. */
  cause?: string;
  /** What would settle it. */
  fixes: Fix[];
}

const MOST_NAMED = 6;
const MOST_OFFERS = 3;

const ignoresOthers = (matching: Matching): boolean =>
  lastOf(matching.given("otherLabels").map(({ field }) => choiceIn(field.at(field.first), "otherLabels"))) === IGNORE;

/** The unused fields that may matter, and so keep a plan from being proven best. */
export function openFields(matching: Matching): Field[] {
  return ignoresOthers(matching)
    ? []
    : matching.fields.filter((field) => matching.accounts.get(field)?.state === "open");
}

/** A loose field's label is our own description of its place, so it is not put in quotes. */
export const nameOfField = ({ label, loose, labelAt }: Field): string =>
  loose && !labelAt ? label[0].toLowerCase() + label.slice(1) : quote(label);

const isForTimeline = ({ isByPeriod }: Matching, { label, labelAt }: Field): boolean =>
  !isByPeriod && Boolean(labelAt && timelineInputNamed(label));

/**
 * Fixes for an unused field: its meanings, likeliest first. One that the sheet already has is offered as an added part.
 */
function fixesFor(matching: Matching, field: Field): Fix[] {
  if (isForTimeline(matching, field)) return relabelFixes(field, [IGNORE]);
  // A row by period that no input took is not guessed at, since it may be a total. Its meanings are still offered.
  const { candidates, signs } =
    field.byPeriod && field.loose
      ? readLabels([{ ...field, loose: undefined, meaning: meaningOf(field.label) }])[0]
      : matching.claimOf(field);
  const isLikely = candidates[0]?.strength === "likely";
  const labels = candidates.flatMap(({ key, as, role, strength }) => {
    const family = HOLDING_COSTS.includes(key) ? HOLDING_COSTS : [key, TWINS[key] ?? key];
    if (as || (isLikely && strength === "weak")) return [];
    if (!matching.has(...family))
      return role === "part" && key === "unitCost" ? [] : [labelToOffer(asOffered(matching, key))];
    // In a Buy column, the unit cost is the supplier's price.
    if (field.isBought && key === "supplierUnitPrice") return [addedTo(nameOf("unitCost"))];
    return SUMMED.includes(key) ? [addedTo(key === "holdingCost" ? "Holding cost per unit" : nameOf(key))] : [];
  });
  // Beside a cost to make, a price to buy may be the supplier's.
  if (
    fits(signs, { has: "purchase cost|price|$", not: "material order /order total" }) &&
    matching.has("unitCost") &&
    !matching.has("supplierUnitPrice")
  )
    labels.push(nameOf("supplierUnitPrice"));
  // In a stock list, a count that EPQ cannot place is likeliest to be stock of some kind.
  const isCount =
    matching.today.some(({ key }) => key === "onHand") &&
    labels.length === 0 &&
    fits(signs, { has: "quantity|counted|stock|order|onhand", not: "$ % cost price duration" });
  if (isCount)
    labels.push(
      ...(["onOrder", "owed", "ownReorderPoint"] as const)
        .filter((key) => matching.today.every((match) => match.key !== key))
        .map(nameOf),
    );
  if (isCount && !matching.has("lotMultiple")) labels.unshift(nameOf("lotMultiple"));
  return field.labelAt ? relabelFixes(field, [...labels.slice(0, MOST_OFFERS), IGNORE]) : [IGNORE_OTHERS];
}

export function ledgerOf({ matching, drafts }: Reading): Entry[] {
  const open = openFields(matching);
  const entryFor = (field: Field): Entry => {
    const findings = matching.findings.filter((finding) => finding.field === field);
    const match = matching.matches.find((each) => each.field === field);
    const account = matching.accounts.get(field);
    const cause = findings.map((finding) => (finding.fixes?.length ? finding.cause : textOf(finding))).join(" ");
    const said = { remark: findings.map(textOf).join(" "), cause, fixes: findings.flatMap(({ fixes = [] }) => fixes) };
    if (matching.isQuestioned(field)) return { field, match, state: "question", ...said };
    if (match && drafts.used.includes(match)) return { field, match, state: "used", ...said };
    if (match) {
      const remark = isInForce(match, matching.matches)
        ? "It says the same for a shorter period."
        : "An override replaces it.";
      return { field, match, state: "replaced", remark, fixes: [] };
    }
    const ofToday = matching.today.find((each) => each.field === field);
    if (ofToday) return { field, match: ofToday, state: account!.state, remark: account!.why, fixes: [] };
    if (account?.state === "used") return { field, state: "used", remark: account.why, fixes: [] };
    const remark = `Not used: ${account?.why ?? "it has no number"}.`;
    if (!open.includes(field))
      return { field, state: account?.state === "compared" ? "compared" : "dismissed", remark, fixes: [] };
    const whole = `${remark} ${account!.cure ?? ""}`.trim();
    return { field, state: "open", remark: whole, cause: whole, fixes: fixesFor(matching, field) };
  };
  // A history's SD has no cells of its own.
  const isListed = (field: Field): boolean =>
    hasContent(field) &&
    (!field.history || Boolean(field.areas) || matching.matches.some((match) => match.field === field));
  return matching.fields.filter(isListed).map(entryFor);
}

/** For a plan's notes: the labels that are not used, and what to do about those that may matter. */
export function leftOutNote(matching: Matching): string[] {
  const open = openFields(matching);
  const isNamed = (field: Field): boolean =>
    open.includes(field) ||
    ((matching.accounts.get(field)?.state ?? "used") !== "used" &&
      Boolean(field.labelAt ?? field.isPair) &&
      field.meaning.kind !== "comment" &&
      // Booked orders count in the periods where they are above the forecast.
      !(matching.isByPeriod && ROW_KINDS.booked.test(inWords(field.label))) &&
      !matching.today.some((match) => match.field === field));
  const leftOut = [...open, ...matching.fields.filter((field) => isNamed(field) && !open.includes(field))];
  const more = leftOut.length > MOST_NAMED ? [`${leftOut.length - MOST_NAMED} more`] : [];
  const today = matching.today.filter(({ field }) => isFilled(field)).map(({ field }) => nameOfField(field));
  return [
    ...(leftOut.length > 0
      ? [`Left out: ${formatList([...leftOut.slice(0, MOST_NAMED).map(nameOfField), ...more])}.`]
      : []),
    ...(today.length > 0 && !matching.isByPeriod
      ? [`The lot size does not depend on ${formatList(today, "or")}.`]
      : []),
  ];
}

export function openNote(matching: Matching): string[] {
  const open = openFields(matching);
  if (open.length === 0) return [];
  const [first] = open;
  const cure = open.length === 1 && first.labelAt ? cureBy(fixesFor(matching, first)) : "";
  const pointer = open.some((field) => isForTimeline(matching, field))
    ? " EPQ.TIMELINE plans with hours and overtime."
    : "";
  const which = open.length === 1 ? nameOfField(first) : "some of those";
  return [
    `The plan may depend on ${which}. ${cure || "EPQ.READ says how to use each; if none matters, set Other labels to ignore."}${pointer}`,
  ];
}

/** The range's own values that a label and value from elsewhere replace. */
export function replacedByPairs({ matching }: Reading): { own: Match; by: Match }[] {
  const pairs = matching.matches.filter(({ field }) => field.isPair && field.rank > 0);
  return matching.matches.flatMap((own) => {
    const by = own.field.rank === 0 && isFilled(own.field) ? pairs.find((pair) => !isInForce(own, [pair])) : undefined;
    return by ? [{ own, by }] : [];
  });
}

export function overridesIn(reading: Reading): string[] {
  return replacedByPairs(reading).map(
    ({ own, by }) =>
      `${quote(own.field.label)} on the sheet is not used: ${quote(by.field.at(0))} from elsewhere replaces it.`,
  );
}
