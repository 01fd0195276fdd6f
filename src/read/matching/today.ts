// Today's stock, from the labels that no input of the plan has taken. These matches stand apart from the plan's.
import { formatList } from "../../model/format";
import { InputKey, nameOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { Field, hasContent, isFilled } from "../field";
import { Claim, namedAs } from "../labels/index";
import { fits } from "../labels/signs";
import { squash } from "../labels/spelling";
import { TodayKind, isBareCount, keyOfKind, todayKindOf } from "../labels/today";
import { DISCONTINUED } from "../vocabulary/today";
import { Matching } from "./matching";

const named = (fields: Field[]): string => formatList(fields.map(({ label }) => quote(label)));

export function takeToday(matching: Matching): void {
  const free = matching.claims.filter(
    ({ field }) =>
      !field.loose &&
      !field.history &&
      !matching.accounts.has(field) &&
      !matching.isQuestioned(field) &&
      !matching.matches.some((match) => match.field === field),
  );
  const ofKind = (...kinds: TodayKind[]): Field[] =>
    inForce(free.map(({ field }) => field).filter((field) => kinds.includes(kindOf(field)!)));
  const take = (key: InputKey, fields: Field[]): void => {
    for (const field of fields) matching.takeToday(field, namedAs(key));
  };
  const doubt = (clause: string): void => void matching.stockDoubts.push(clause);

  const minimums = ofKind("minimum").sort((first, second) => Number(isVague(first)) - Number(isVague(second)));
  const stock = stockFields(free, ofKind, minimums.length > 0, matching);
  const isNet = stock.length > 0 && kindOf(stock[0]) === "available";
  const maximums = ofKind("maximum");
  const isStockList = stock.length > 0 || (minimums.length > 0 && maximums.length > 0);
  take("onHand", stock);
  for (const field of stock.length > 0 && !isNet ? ofKind("available") : [])
    matching.setAside(field, "compared", `${named(stock)} gives the stock`);
  matching.availableStock = isNet || ofKind("allocated", "backorders").length > 0 ? undefined : ofKind("available")[0];

  const [sure, unsure] = [ofKind("onOrder"), stock.length > 0 ? ofKind("ordered") : []];
  const coming = inForce([...(sure.length > 0 ? sure : unsure), ...ofKind("underway")]);
  take("onOrder", coming);
  if (coming.filter(isFilled).length > 1) doubt(`${named(coming)} are added together as On order`);
  else if (coming.some((field) => unsure.includes(field) && isFilled(field)))
    doubt(`${named(coming)} is taken as on order from suppliers, not as owed to customers`);
  if (sure.length > 0 && unsure.some(isFilled)) doubt(`${named(unsure)} is not counted`);

  const owed = inForce([...ofKind("backorders"), ...(isNet ? [] : ofKind("allocated"))]);
  take("owed", owed);
  if (owed.filter(isFilled).length > 1) doubt(`${named(owed)} are added together as owed`);

  // Alone, a minimum or a maximum may be a limit on the plan, and stays open.
  const isPlain = (field: Field): boolean => isStockList || field.isPair === true;
  take("ownReorderPoint", minimums.filter((field) => isPlain(field) || !isVague(field)).slice(0, 1));
  take("maxStock", maximums.filter(isPlain).slice(0, 1));
  for (const { field } of isStockList ? free.filter(isLevelInTime) : []) doubt(`${quote(field.label)} is not used`);
  for (const { field } of isStockList
    ? free.filter(({ field }) => field.isInList && DISCONTINUED.test(field.label))
    : [])
    matching.setAside(field, "used", "A product that it marks is not ordered.");
  take("startDate", ofKind("date").slice(0, 1));
  for (const { field, key } of matching.today.filter(({ field }) => field.isAverage)) {
    if (field.isLatest) doubt(`${quote(field.label)} has several figures on the last date, and the last row's is used`);
    else
      matching.stockFault = `Give one figure for ${nameOf(key)}, that of today: ${quote(field.label)} has one for each period.`;
  }
}

/** "Target cover (days)" means to set the order, and is no result of the sheet's. */
const isLevelInTime = ({ field, signs, standing }: Claim): boolean =>
  isFilled(field) &&
  standing.standing !== "unknown" &&
  fits(signs, { has: "stock|result|rop|order" }) &&
  (signs.has("duration") || /cover/i.test(field.label)) &&
  /target|desired|\bmin|\bmax|goal|reorder (?:point|level)|to (?:order|cover|hold)/i.test(field.label);

const isVague = ({ label }: Field): boolean => /^(?:stock|inv\w*)?min/.test(squash(label));

/** With no value, a bare "Inventory" is the heading of a section. */
function kindOf(field: Field): TodayKind | undefined {
  const kind = todayKindOf(field.label);
  const mayBeHeading = field.count === 1 && !field.isPair && !hasContent(field) && !field.isInList;
  const isExact =
    kind &&
    (squash(field.label).includes(squash(nameOf(keyOfKind(kind)))) || /instock|current/.test(squash(field.label)));
  return mayBeHeading && !isExact ? undefined : kind;
}

/** An override replaces the sheet's own, and a column outranks a figure beside the list. */
function inForce(fields: Field[]): Field[] {
  const rankOf = (field: Field): number => field.rank - Number(Boolean(field.isShared)) / 2;
  const top = Math.max(...fields.map(rankOf));
  const ranked = fields.filter((field) => rankOf(field) === top);
  return ranked.some(({ isPair }) => isPair) ? ranked.slice(-1) : ranked;
}

/** "Stock Leeds" or "Quarantine stock": units in stock, with a word that EPQ does not know. */
const isStockSomewhere = ({ field, signs, standing }: Claim): boolean =>
  isFilled(field) &&
  standing.standing === "harmless" &&
  !todayKindOf(field.label) &&
  field.meaning.phrase.concepts.every((name) => ["stock", "quantity", "current", "holding"].includes(name)) &&
  fits(signs, {
    has: "stock|onhand",
    not: "$ % duration timed each finance thing result elsewhere past change extreme",
  }) &&
  /stock|invent|hand/i.test(field.label) &&
  !/ (?:in|out)$|average|avg|mean|code|\bid\b|\bno\b|number|rank|class|status/i.test(field.label);

function stockFields(
  free: Claim[],
  ofKind: (...kinds: TodayKind[]) => Field[],
  hasMinimum: boolean,
  { stockDoubts }: Matching,
): Field[] {
  const somewhere = free.filter(isStockSomewhere);
  const places = somewhere.map(({ field }) => field);
  const exact = ofKind("onHand");
  if (exact.length > 0) {
    const total = exact.find(({ label }) => /total/i.test(label));
    const taken = total ?? exact.find(isFilled) ?? exact[0];
    const others = [...exact, ...places].filter((field) => field !== taken && isFilled(field));
    if (!total && !taken.isPair && others.length > 0)
      stockDoubts.push(`${quote(taken.label)} is taken as the stock, without ${named(others)}`);
    return [taken];
  }
  const [available] = ofKind("available");
  if (available) return [available];
  if (places.length > 0) {
    // The stock of one month after another is not added up.
    const taken = somewhere.some(({ signs }) => signs.has("dated")) ? places.slice(-1) : places;
    if (places.length > 1)
      stockDoubts.push(`${named(taken)} ${taken.length > 1 ? "are added together" : "is taken"} as On hand`);
    return taken;
  }
  const [opening] = ofKind("opening");
  if (opening) {
    if (
      free.some(
        ({ field }) => isFilled(field) && /receiv|receipt|issue|^(?:stock|qty)? ?(?:in|out)$/i.test(field.label),
      )
    )
      stockDoubts.push(`${quote(opening.label)} is taken as On hand, without what came in or went out since`);
    return [opening];
  }
  const bare = free.find(({ field }) => isBareCount(field.label) && field.isInList && (hasMinimum || field.isJoined));
  if (bare && !hasMinimum) stockDoubts.push(`${quote(bare.field.label)} is taken as On hand`);
  return bare ? [bare.field] : [];
}
