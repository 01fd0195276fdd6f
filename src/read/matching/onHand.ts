// Which of a sheet's figures is the stock on hand.
import { formatList } from "../../model/format";
import { quote } from "../cells/grid";
import { Field, isFilled, numberAt, ownLabelOf, someRow } from "../field";
import { Claim } from "../labels/index";
import { fits } from "../labels/signs";
import { TodayKind, isBareCount, spacedOut, todayKindOf } from "../labels/today";
import { NOT_A_COUNT, PLACE } from "../vocabulary/today";

export const named = (fields: Field[]): string => formatList(fields.map((field) => quote(ownLabelOf(field))));

/** "Stock Leeds" or "Quarantine stock": units in stock, with a word that EPQ does not know. */
function isStockSomewhere({ field, signs, standing }: Claim): boolean {
  const kind = todayKindOf(field.label);
  if (kind || !isFilled(field)) return kind === "somewhere" && isFilled(field);
  const text = spacedOut(field.label);
  return (
    standing.standing === "harmless" &&
    field.meaning.phrase.concepts.every((name) => ["stock", "quantity", "current", "holding"].includes(name)) &&
    fits(signs, {
      has: "stock",
      not: "$ % duration timed each finance capital code thing result elsewhere past change extreme",
    }) &&
    !NOT_A_COUNT.test(text) &&
    !/ (?:in|out)$/.test(text)
  );
}

export function isPlace(field: Field): boolean {
  const text = spacedOut(field.label);
  return (
    Boolean(field.isInList) &&
    isFilled(field) &&
    PLACE.test(text) &&
    !NOT_A_COUNT.test(text) &&
    !todayKindOf(field.label)
  );
}

/** A column of 0 and 1 under "In stock" says yes or no. */
const isYesOrNo = (field: Field): boolean =>
  !someRow(field, (row) => numberAt(field, row) > 1 || numberAt(field, row) < 0);

/** The likeliest stock field: one that the user relabelled, then a total, then a column of real counts. */
function likeliest(fields: Field[]): Field {
  const rankOf = (field: Field): number =>
    [
      ownLabelOf(field) !== field.label,
      /total/i.test(field.label),
      field.count > 1 && !isYesOrNo(field) && !field.isLatest,
      field.count > 1 && !isYesOrNo(field),
      isFilled(field),
      true,
    ].indexOf(true);
  return fields.reduce((best, field) => (rankOf(field) < rankOf(best) ? field : best));
}

/** `hasLevel`: the sheet has a minimum or a maximum. `doubt` is told what is unsure, as a clause. */
export function stockFields(
  free: Claim[],
  ofKind: (...kinds: TodayKind[]) => Field[],
  hasLevel: boolean,
  doubt: (clause: string) => void,
): Field[] {
  const somewhere = free.filter(isStockSomewhere);
  const places = somewhere.map(({ field }) => field);
  const bare = free.find(({ field }) => isBareCount(field.label) && field.isInList && (hasLevel || field.isJoined));
  // A stock list outranks the running balance of a ledger.
  const exact = ofKind("onHand").filter(({ isLatest }) => !(isLatest && bare && !bare.field.isAverage));
  if (exact.length > 0) {
    const taken = likeliest(exact);
    const chosen = exact.filter((field) => ownLabelOf(field) !== field.label);
    if (chosen.length > 1) return chosen;
    const others = [...exact, ...places].filter((field) => field !== taken && isFilled(field));
    if (chosen.length === 0 && !/total/i.test(taken.label) && !taken.isPair && others.length > 0)
      doubt(`${named([taken])} is taken as the stock, without ${named(others)}`);
    return [taken];
  }
  const available = ofKind("available");
  if (available.length > 0) {
    const filled = available.filter(isFilled);
    if (filled.length > 1) doubt(`${named(filled)} are added together as On hand`);
    return filled.length > 0 ? filled : [available[0]];
  }
  if (places.length > 0) {
    // The stock of one month after another is not added up.
    const taken = somewhere.some(({ signs }) => signs.has("dated")) ? places.slice(-1) : places;
    if (places.length > 1) doubt(`${named(taken)} ${taken.length > 1 ? "are added together" : "is taken"} as On hand`);
    return taken;
  }
  const [opening] = ofKind("opening");
  if (opening) {
    if (
      free.some(
        ({ field }) => isFilled(field) && /receiv|receipt|issue|^(?:stock|qty)? ?(?:in|out)$/i.test(field.label),
      )
    )
      doubt(`${named([opening])} is taken as On hand, without what came in or went out since`);
    return [opening];
  }
  const inPlaces = hasLevel && !bare ? free.map(({ field }) => field).filter(isPlace) : [];
  if (inPlaces.length > 0) {
    doubt(`${named(inPlaces)} ${inPlaces.length > 1 ? "are added together" : "is taken"} as On hand`);
    return inPlaces;
  }
  if (bare && !hasLevel) doubt(`${named([bare.field])} is taken as On hand`);
  return bare ? [bare.field] : [];
}
