// Step 2 for a plan by period: the meanings that a label has only there.
import { Period } from "../../model/calendar";
import { calendarKeyFor } from "../../model/conversion";
import { isWithin } from "../../model/durations";
import { INPUTS, InputKey } from "../../model/inputs";
import { Field, isFilled, ownLabelOf, sampleOf, shownAt } from "../field";
import { Loose, setLoose } from "../layout/loose";
import { ROW_KINDS, TIMELINE_WORDS } from "../vocabulary/timeline";
import { isComment, likelyInput, meaningOf, namedInput } from "./meaning";
import { countsLoss, inWords, timelineKeyOf } from "./timeline";
import { todayInputNamed, todayKindOf } from "./today";

const WORKFORCE: Loose = { standing: "unknown", why: "EPQ does not plan the workforce" };
const CREW: Loose = {
  standing: "unknown",
  why: "the hours are not multiplied by it, so give Hours available for all together",
};
const MAY_BE_TARGET: Loose = {
  standing: "unknown",
  why: 'it may be a result or a target; for a target, label it "Target ending stock"',
};

const takenAs = (field: Field, key: InputKey): Field => ({
  ...field,
  meaning: { kind: "input", key, isNamed: true, unit: field.meaning.unit, phrase: field.meaning.phrase },
});

/** Changes the label as well as the meaning, because today's stock is matched by its label. */
const labelledAs = (field: Field, label: string): Field => ({
  ...field,
  label,
  ownLabel: ownLabelOf(field),
  meaning: meaningOf(label),
});

/** Blanks a rule such as "L4L" (lot for lot) under Lot size: it says how the user orders now, and fixes no lot. */
function withoutRules(field: Field): Field {
  const at = (row: number): unknown =>
    TIMELINE_WORDS.lotRule.test(inWords(String(field.at(row)))) ? "" : field.at(row);
  return { ...field, at };
}

/** A row of working days counts those of each period. */
function asWorkingDays(field: Field, period: Period | undefined): Field {
  const [stated] = field.unit.periods;
  const isOfPeriod = field.byPeriod
    ? !stated || stated === period
    : !stated && sampleOf(field) <= (period === "week" ? 7 : 31);
  if (!isOfPeriod) return field;
  const key = period === "quarter" ? "workingDays" : period && calendarKeyFor("day", period);
  if (!key || (period === "quarter" && !field.byPeriod))
    return field.byPeriod
      ? setLoose(field, { standing: "unknown", why: "the periods are not weeks, months or quarters" })
      : field;
  return { ...takenAs(field, key), unit: { ...field.unit, periods: [period!] } };
}

const isShare = (field: Field): boolean =>
  Boolean(field.unit.percent) || shownAt(field, Math.max(0, field.first)).percent || sampleOf(field) < 1;

const isHourly = ({ unit }: Field): boolean => unit.periods.some((period) => isWithin("hour", period));

function keyIn(field: Field, hasTimes: boolean): InputKey | undefined {
  const { label, meaning, byPeriod, isInList, unit } = field;
  const words = inWords(label);
  const key = timelineKeyOf(label);
  const isLimit = TIMELINE_WORDS.limit.test(words);
  if (key === "endingStock") return byPeriod ? "safetyStock" : key;
  if (key === "hoursAvailable" && !isLimit) {
    // Alone, "Working hours" are those of a day; and in a product's row, "Machine hours" are those of one unit.
    if (likelyInput(meaning) === "hoursPerDay" && !byPeriod && sampleOf(field) <= 24) return undefined;
    if (isInList && !byPeriod && !hasTimes && unit.periods.length === 0 && !/regular|working/.test(words))
      return "hoursPerUnit";
  }
  // Beside the time that a unit takes, a bare "Capacity" is time too.
  const isTime = unit.duration?.isPlural || (hasTimes && !isHourly(field));
  if (key === "rate" && isTime && /capacit|kapazit/.test(words) && !unit.measure) return "hoursAvailable";
  if (key === "rate" && namedInput(meaning) === "maxRate") return undefined;
  // "Overtime | 25 | per hour" has its unit beside it.
  return key === "overtimeHours" && (unit.money || unit.periods.includes("hour")) ? "overtimeCost" : key;
}

export function withTimelineMeanings(fields: readonly Field[], period: Period | undefined): Field[] {
  const labelled = fields.filter(({ loose, meaning }) => !loose && meaning.kind !== "comment");
  const isTime = (field: Field): boolean =>
    timelineKeyOf(field.label) === "hoursPerUnit" ||
    (isHourly(field) && (timelineKeyOf(field.label) ?? likelyInput(field.meaning)) === "rate");
  const hasTimes = labelled.some((field) => isFilled(field) && isTime(field));
  const hasHours = labelled.some((field) => isFilled(field) && timelineKeyOf(field.label) === "hoursAvailable");
  const isClosing = (field: Field): boolean => TIMELINE_WORDS.closing.test(inWords(field.label));
  const isOpening = (field: Field): boolean => TIMELINE_WORDS.opening.test(inWords(field.label));
  const hasStock = labelled.some(
    (field) => isOpening(field) || (todayInputNamed(field.label) === "onHand" && !isClosing(field)),
  );
  // Beside a defect rate, a scrap rate may be a share of the defectives.
  const ofDefects = labelled.filter(
    ({ label, meaning }) =>
      countsLoss(label) || /defect|reject|rework/i.test(label) || likelyInput(meaning) === "defectRate",
  );
  return fields.map((field) => {
    const words = inWords(field.label);
    const mayMultiply =
      hasTimes &&
      !hasHours &&
      field.labelAt &&
      !isComment(field.label) &&
      !likelyInput(field.meaning) &&
      !timelineKeyOf(field.label);
    if (mayMultiply && TIMELINE_WORDS.crew.test(words)) return setLoose({ ...field, loose: undefined }, CREW);
    if (!labelled.includes(field) || field.byPeriod?.remarksAt) return field;
    if (field.meaning.kind === "input" && INPUTS[field.meaning.key].per) return field;
    if (likelyInput(field.meaning) === "lotSize") return withoutRules(field);
    if (ofDefects.length === 1 && countsLoss(field.label) && isShare(field))
      return { ...takenAs(field, "defectRate"), as: TIMELINE_WORDS.yield.test(words) ? "complement" : undefined };
    if (TIMELINE_WORDS.workforce.test(words)) return setLoose(field, WORKFORCE);
    if (TIMELINE_WORDS.workingDays.test(words)) return asWorkingDays(field, period);
    const key = keyIn(field, hasTimes && !(hasHours && timelineKeyOf(field.label) === "rate"));
    if (key) return takenAs(field, key);
    if (!field.byPeriod && !todayKindOf(field.label) && ROW_KINDS.receipts.test(words))
      return labelledAs(field, "On order");
    if (isOpening(field) && todayKindOf(field.label) !== "opening") return labelledAs(field, "Opening stock");
    if (!isClosing(field) || todayInputNamed(field.label) !== "onHand") return field;
    if (field.isPair) return takenAs(field, "endingStock");
    // In a list with no other stock column, "Closing stock" is the latest count, and so the stock on hand.
    return field.isInList && !hasStock && /^closing/.test(words) ? field : setLoose(field, MAY_BE_TARGET);
  });
}
