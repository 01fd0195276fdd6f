import { LineMember } from "../../line/buyIn";
import { WheelLimits } from "../../line/products";
import { MOST_PRODUCTS } from "../../line/search";
import { durationIn } from "../../model/durations";
import { formatNumber } from "../../model/format";
import { Draft, INPUTS, InputKey, Parameter, costsPer, labelOf } from "../../model/inputs";
import { SAFETY_KEYS } from "../../model/stocking";
import { quote } from "../cells/grid";
import { InputError, refuseIfTooMany } from "../findings/errors";
import { isLineHeading } from "../layout/headings";
import { isOptional } from "../matching/matching";
import { ProductList } from "../values/products";
import { Inputs } from "./inputs";
import { Today, withToday } from "./lineStock";
import { Member, Sharing, membersOf, sharedLimit } from "./sharedLists";

export type OnLine = Member & LineMember & Today;

export interface Line {
  /** "" if the list has no column of lines. */
  name: string;
  members: OnLine[];
  limits: WheelLimits;
  startDate?: number;
}

const MOST_ROWS = 5000;

// prettier-ignore
const HONOURED: InputKey[] = [
  "demand", "rate", "price", "currentLotSize", "spacePerUnit", "supplierUnitPrice",
  "holdingCost", "carryingRate", "holdingCarbonCost", "reworkHoldingCost", "reworkHoldingCarbonCost",
  "defectRate", "reworkRate", "reworkCost", "reworkCarbonCost", "scrapShare", "scrapCost",
  "lotMultiple", "fractionalLots", "forecastMethod",
  ...costsPer("unit sold", "unit made", "unit bought", "defective unit", "run", "unit in stock"),
];

const SCHEDULE: Sharing = {
  name: "SCHEDULE",
  limits: ["maxCycle", "maxRuns"],
  // prettier-ignore
  leavesOut: [
    ...SAFETY_KEYS, "minOrderValue", "maxOrderValue", "shelfLife", "stockLimit",
    "leadTimeSd", "reviewPeriod", "ownReorderPoint", "maxStock",
  ],
  cures: {
    ownReorderPoint: "A wheel lets stock fall to 0. To keep a minimum, take it off On hand.",
    maxStock: "A wheel's stock may pass it. Max cycle length makes the lots smaller.",
    lotMultiple: "Label its column Lot multiple to schedule whole packs.",
  },
  takesOver: ["setupTime"],
  refuses: (key, { setupCost }) =>
    !(
      HONOURED.includes(key) ||
      (["Production", "Calendar", "Today"].includes(INPUTS[key].group) && !INPUTS[key].per) ||
      (key === "orderCost" && !setupCost)
    ),
};

/** The place of the Line column among the list's columns of text; −1 if there is none. */
export function lineColumn({ textHeadings }: ProductList): number {
  const exact = textHeadings.findIndex((heading) => /^line$/i.test(heading));
  return exact >= 0 ? exact : textHeadings.findIndex(isLineHeading);
}

export const lineKey = (name: unknown): string =>
  String(name ?? "")
    .trim()
    .toLowerCase();

export const hasSetupTimes = ({ reading }: Inputs): boolean =>
  reading.drafts.used.some(({ key }) => key === "setupTime");

function inPlanPeriods(draft: Draft, key: Parameter): number {
  const time = durationIn(draft.periods?.plan, draft, key);
  if (typeof time === "number") return time;
  throw new InputError([{ message: time.message, missing: time.missing }]);
}

function onLine(member: Member): Member & LineMember {
  const { amounts } = member.model;
  const lacking = (["demand", "rate"] as const).find((key) => !amounts[key]);
  if (lacking) throw new InputError(`${member.name}: add a number for ${labelOf(lacking)}; a schedule keeps it fixed.`);
  return { ...member, setupTime: inPlanPeriods(member.draft, "setupTime") };
}

function limitsOf(members: Pick<Member, "draft">[]): WheelLimits {
  const maxRuns = sharedLimit(members, "maxRuns");
  if (maxRuns !== Math.floor(maxRuns))
    throw new InputError(`Max runs is ${formatNumber(maxRuns)}; it must be a whole number.`);
  const maxCycle = sharedLimit(members, "maxCycle");
  return {
    maxRuns,
    maxCycle: maxCycle < Infinity ? inPlanPeriods({ ...members[0].draft, maxCycle }, "maxCycle") : Infinity,
  };
}

/**
 * A column that is only guessed to be Lot multiple is left out, as in earlier releases, so old formulas do not change.
 */
function sharingFor({ reading }: Inputs, takesAnyPacks: boolean): Sharing {
  const isGuessed = reading.drafts.used.some((match) => match.key === "lotMultiple" && isOptional(match));
  return isGuessed && !takesAnyPacks ? { ...SCHEDULE, leavesOut: [...SCHEDULE.leavesOut!, "lotMultiple"] } : SCHEDULE;
}

/** A list's products by line, in the list's order. */
export function readLines(inputs: Inputs, takesAnyPacks = false): Line[] {
  if (inputs.kind === "products") refuseIfTooMany(inputs.count, "rows to schedule", MOST_ROWS);
  const { members, idle } = membersOf(inputs, sharingFor(inputs, takesAnyPacks));
  if (!hasSetupTimes(inputs))
    throw new InputError("Add Setup time, with its unit, as in Setup time (hours). It may be 0.");
  const column = lineColumn(inputs as ProductList);
  const heading = quote((inputs as ProductList).textHeadings[column] ?? "");
  if (column >= 0 && members.length > 2 && members.every(({ texts }, index) => Number(texts[column]) === index + 1))
    throw new InputError(
      `${heading} counts from 1 to ${members.length}. If it numbers the rows, start it with #; if each is a line, name them.`,
    );
  const groups = new Map<string, (Member & LineMember)[]>();
  for (const member of members) {
    const key = lineKey(member.texts[column]);
    if (column >= 0 && !key)
      throw new InputError(`${member.name}: ${heading} is blank or 0. Name the line that makes it.`);
    groups.set(key, [...(groups.get(key) ?? []), onLine(member)]);
  }
  return [...groups].map(([key, group]) => {
    refuseIfTooMany(group.length, "products on one line", MOST_PRODUCTS);
    const twice = group.find(({ name }, index) => group.findIndex((other) => other.name === name) < index);
    if (twice) throw new InputError(`${twice.name} is in two rows of one line. Join them, or name them apart.`);
    const limits = limitsOf([...group, ...idle.filter(({ texts }) => lineKey(texts[column]) === key)]);
    return { name: String(group[0].texts[column] ?? "").trim(), limits, ...withToday(inputs, group) };
  });
}
