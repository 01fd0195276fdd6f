// Today's stock, from the labels that no input of the plan has taken. These matches stand apart from the plan's.
import { InputKey, nameOf } from "../../model/inputs";
import { Field, hasContent, isFilled, ownLabelOf } from "../field";
import { Claim, namedAs } from "../labels/index";
import { fits } from "../labels/signs";
import { squash } from "../labels/spelling";
import { TodayKind, isOwnLevel, spacedOut, todayInputNamed, todayKindOf } from "../labels/today";
import { LOT_COSTS } from "../vocabulary/terms";
import { DISCONTINUED, USUAL_ORDER, USUAL_PACK, USUAL_REVIEW } from "../vocabulary/today";
import { Matching } from "./matching";
import { sayTakenAs } from "./names";
import { isPlace, named, stockFields } from "./onHand";

/** Beside a stock, "Qty on PO" is what is on order, though its words also name a lot. */
export function freeTodaysLabels(matching: Matching): void {
  if (!matching.fields.some(({ label }) => todayInputNamed(label) === "onHand" || isOwnLevel(label))) return;
  for (const { field, key } of matching.matches.filter(({ key }) => key === "currentLotSize" || key === "demand")) {
    const kind = field.isPair || field.history ? undefined : todayKindOf(field.label);
    if (!kind || (kind === "ordered" && key === "currentLotSize" && matching.has(...LOT_COSTS))) continue;
    matching.setAside(field, "open", "");
    matching.accounts.delete(field);
  }
}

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
  const doubt = (clause: string): void => void matching.stockDoubts.push(clause);
  const take = (key: InputKey, fields: Field[]): void => {
    for (const field of fields) matching.takeToday(field, namedAs(key));
  };
  const takeSum = (key: InputKey, fields: Field[]): void => {
    take(key, fields);
    const unchosen = fields.filter((field) => isFilled(field) && ownLabelOf(field) === field.label);
    if (unchosen.length > 1) doubt(`${named(unchosen)} are added together as ${nameOf(key)}`);
  };

  const minimums = ofKind("minimum").sort((first, second) => Number(isVague(first)) - Number(isVague(second)));
  const maximums = ofKind("maximum");
  const stock = stockFields(free, ofKind, minimums.length + maximums.length > 0, doubt);
  const isNet = stock.length > 0 && kindOf(stock[0]) === "available";
  const isStockList = stock.length > 0 || (minimums.length > 0 && maximums.length > 0);
  take("onHand", stock);

  const [sure, unsure] = [ofKind("onOrder"), stock.length > 0 ? ofKind("ordered") : []];
  takeSum("onOrder", inForce([...(sure.length > 0 ? sure : unsure), ...ofKind("underway")]));
  if (unsure.some(isFilled))
    doubt(
      `${named(unsure)} is ${sure.length > 0 ? "not counted" : "taken as on order from suppliers, not as owed to customers"}`,
    );
  const owed = inForce([...ofKind("backorders"), ...(isNet ? [] : ofKind("allocated"))]);
  takeSum("owed", owed);
  matching.availableStock = isNet || owed.length > 0 ? undefined : ofKind("available")[0];

  // Alone, a minimum or a maximum may be a limit on the plan, and stays open.
  const isPlain = (field: Field): boolean => isStockList || field.isPair === true;
  take(
    "ownReorderPoint",
    oneOf(
      minimums.filter((field) => isPlain(field) || !isVague(field)),
      doubt,
    ),
  );
  take("maxStock", oneOf(maximums.filter(isPlain), doubt));
  take("startDate", ofKind("date").slice(0, 1));
  for (const { field, key } of matching.today.filter(({ field }) => field.isAverage)) {
    if (field.isLatest) doubt(`${named([field])} has several figures on the last date, and the last row's is used`);
    else
      matching.stockFault = `Give one figure for ${nameOf(key)}, that of today: ${named([field])} has one for each period.`;
  }
  if (isStockList)
    settleOthers(
      matching,
      free.filter(({ field }) => !matching.accounts.has(field)),
    );
}

/** What a stock list's other columns mean for an order. */
function settleOthers(matching: Matching, others: Claim[]): void {
  const hasTotal = matching.today.some(({ key, field }) => key === "onHand" && /total/i.test(field.label));
  for (const claim of others) {
    const { field } = claim;
    const kind = kindOf(field);
    if (kind === "available" || kind === "position")
      matching.setAside(field, "compared", "it follows from the stock on hand");
    else if (field.isInList && DISCONTINUED.test(field.label))
      matching.setAside(field, "used", "A product that it marks is not ordered.");
    else if (isLevelInTime(claim) || mayBeMinimum(claim)) matching.stockDoubts.push(`${named([field])} is not used`);
    else if (hasTotal && isPlace(field)) matching.setAside(field, "compared", "it is part of the total stock");
    else if (isFilled(field) && !matching.has(...LOT_COSTS)) {
      const key = usualInputOf(field);
      if (!key || matching.has(key, "lotSize")) continue;
      matching.take(field, { ...namedAs(key), strength: "likely" });
      sayTakenAs(matching, field, key);
    }
  }
}

function usualInputOf({ label, unit }: Field): InputKey | undefined {
  if (USUAL_ORDER.test(label)) return "currentLotSize";
  if (USUAL_PACK.test(label)) return "lotMultiple";
  // "Order frequency per month" is a count.
  const isTime = unit.duration?.isPlural || /every\W+(?:days|weeks|months)/i.test(label);
  return isTime && USUAL_REVIEW.test(spacedOut(label)) ? "reviewPeriod" : undefined;
}

/** A plain minimum beside a reorder point is the safety stock. Two of one kind may be for two places. */
function oneOf(fields: Field[], doubt: (clause: string) => void): Field[] {
  const filled = fields.filter(isFilled);
  const [first] = filled.length > 0 ? filled : fields;
  const rivals = filled.filter((field) => field !== first && isVague(field) === isVague(first));
  if (rivals.length > 0) doubt(`${named([first])} is used, and not ${named(rivals)}`);
  return first ? [first] : [];
}

/** "Target cover (days)" is meant to set the order, so it must not be dismissed as one of the sheet's results. */
const isLevelInTime = ({ field, signs, standing }: Claim): boolean =>
  isFilled(field) &&
  standing.standing !== "unknown" &&
  fits(signs, { has: "stock|result|rop|order" }) &&
  (signs.has("duration") || /cover/i.test(field.label)) &&
  /target|desired|\bmin|\bmax|goal|reorder (?:point|level)|to (?:order|cover|hold)/i.test(field.label);

/** "Vendor quantity" looks harmless, but may be the supplier's minimum order. */
const mayBeMinimum = ({ field, signs, standing }: Claim): boolean =>
  isFilled(field) && standing.standing === "harmless" && fits(signs, { has: "supplier quantity", not: "code" });

const isVague = ({ label }: Field): boolean => /^(?:stock|inv\w*)?min/.test(squash(label));

/** With no value, a bare "Inventory" is the heading of a section. */
function kindOf(field: Field): TodayKind | undefined {
  const mayBeHeading = field.count === 1 && !field.isPair && !hasContent(field) && !field.isInList;
  return mayBeHeading && /^(?:stocks?|inventory|balance)$/.test(squash(field.label))
    ? undefined
    : todayKindOf(field.label);
}

/** An override replaces the sheet's own, and a column outranks a figure beside the list. */
function inForce(fields: Field[]): Field[] {
  const rankOf = (field: Field): number => field.rank - Number(Boolean(field.isShared)) / 2;
  const top = Math.max(...fields.map(rankOf));
  const ranked = fields.filter((field) => rankOf(field) === top);
  return ranked.some(({ isPair }) => isPair) ? ranked.slice(-1) : ranked;
}
