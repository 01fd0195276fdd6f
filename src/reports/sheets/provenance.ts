// What a sheet rests on, for a reader who has only that sheet.
import { formatList, formatNumber } from "../../model/format";
import { INPUTS, isDuration, isOfToday, isPercentInput, nameOf } from "../../model/inputs";
import {
  Field,
  Grid,
  Match,
  inputNamed,
  isBlank,
  isText,
  ledgerOf,
  nameOfField,
  overridesIn,
  ownLabelOf,
  quote,
  rangeIndexOf,
  spelledOut,
  statesPeriod,
} from "../../read";
import { NUMBER_FORMATS } from "../../results/display";
import { inOwnWords } from "../../results/wording";
import { missedBeside, missedInWords } from "./besideRange";
import { InputsUsed, growsAcross } from "./inputsUsed";
import { describeRange, fixedAddress, onSheet } from "./sheet";

export interface Origin {
  used?: InputsUsed;
  /** For a report that rests on other cells than the inputs. */
  source?: string;
  /** The day of writing, in words. */
  date: string;
  isLive?: boolean;
}

export function sourceLine({ used, source, date, isLive }: Origin): string {
  const title = used && titleIn(used.request.sources[0].cells);
  const ranges =
    used &&
    `Source: ${title ? `${quoteWords(title)}, on ` : ""}${used.ranges.map(describeRange).join(" and ")}${used.part ? `, for ${used.part}` : ""}`;
  const state = isLive ? "Live: it follows those cells, and needs the EPQ add-in." : `Values as of ${date}.`;
  return [source ?? ranges, state].filter(Boolean).join(". ");
}

/** A long text is cut between words. */
const quoteWords = (text: string): string => quote(text).replace(/[\s,]+\S*…"$/, '…"');

/** A text that stands alone in the range's first row, as "Harlow Coatings, FY27" does. */
function titleIn([first]: Grid): string | undefined {
  const [text, other] = first.filter((cell) => !isBlank(cell));
  return other === undefined && isText(text) && !inputNamed(text) ? text : undefined;
}

const MOST_NAMED = 30;

function listed(names: string[]): string {
  const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  return formatList([...names.slice(0, MOST_NAMED), ...more]);
}

/** The overrides, the labels that were matched in the pane, and the rows that are not used. */
export function provenanceOf({ used, isLive }: Origin): string[] {
  if (!used) return [];
  const { request, cells, inputs } = used;
  const entries = ledgerOf(inputs.reading).filter(({ field }) => !field.isPair);
  const pairs = request.pairs.slice(0, used.choosesSupply ? -2 : undefined).map(([label, value], index) => {
    const cell = cells[index];
    return cell ? `${label} from ${describeRange(cell)}` : `${label} = ${value}`;
  });
  const matched = entries.flatMap(({ field, match, state }) =>
    match && state === "used" && ownLabelOf(field) !== field.label
      ? `${quote(ownLabelOf(field))} as ${nameOf(match.key)}`
      : [],
  );
  const unused = entries.filter(
    ({ state, field, match }) =>
      state === "open" ||
      (!(match && isOfToday(match.key)) &&
        state !== "used" &&
        state !== "replaced" &&
        field.first >= 0 &&
        !field.loose),
  );
  const missed = missedBeside(used.ranges[0], growsAcross(used));
  const whose = used.isScenarios ? ", for every scenario" : inputs.kind === "products" ? ", for every product" : "";
  const when = isLive ? " when this sheet was written" : "";
  return [
    pairs.length > 0 ? `Set in the EPQ pane${whose}: ${pairs.join("; ")}.` : "No input is overridden.",
    ...(used.choosesSupply
      ? ["The inputs give a supplier's price and no share, so EPQ chose how much to buy in and when it arrives."]
      : []),
    ...overridesIn(inputs.reading),
    ...inputs.reading.drafts.used.flatMap(({ field, converter }) =>
      converter
        ? `${quote(ownLabelOf(field))} is ${converter.power > 0 ? "multiplied" : "divided"} by ${quote(ownLabelOf(converter.field))}.`
        : [],
    ),
    ...(matched.length > 0 ? [`Matched in the pane: ${listed(matched)}.`] : []),
    ...(missed ? [missedInWords(missed)] : []),
    unused.length > 0
      ? `Not used${when}: ${listed(unused.map(({ field }) => (field.labelAt ? quote(ownLabelOf(field)) : nameOfField(field))))}.`
      : `Every number in the range ${isLive ? "was" : "is"} used${when}.`,
  ].map((text) => inOwnWords({}, text));
}

export interface Assumption {
  label: string;
  value: string | number;
  format: string;
  /** Its cell, for a live sheet to follow. */
  address?: string;
}

/** A block's inputs, or a list's shared ones, as the user's own cells show them. */
export function assumptionsOf({ used, isLive }: Origin): Assumption[] {
  if (!used || used.isScenarios) return [];
  const { inputs, ranges, cells } = used;
  const shown = (field: Field): Pick<Assumption, "value" | "address"> | undefined => {
    const value = field.at(0);
    const isOfEachRow = inputs.kind === "products" && field.rank === 0 && !field.isShared;
    const sheetName = (field.isPair ? cells[(field.rank - ranges.length) / 2] : ranges[rangeIndexOf(field)])?.sheetName;
    const address = field.position && sheetName && onSheet(sheetName, fixedAddress(field.position));
    // The notes name what was typed in the pane. A figure with no cell of its own could not follow an edit.
    if (isOfEachRow || field.byPeriod || (!address && (isLive || field.isPair)) || !value) return undefined;
    return typeof value === "number" || typeof value === "string" ? { value, address } : undefined;
  };
  const matches = inputs.reading.drafts.used;
  const sizes = [...new Set(matches.flatMap(({ converter }) => converter?.field ?? []))].flatMap((field) => {
    const cell = shown(field);
    return cell ? [{ ...cell, label: ownLabelOf(field), format: NUMBER_FORMATS.asTyped }] : [];
  });
  const amounts = matches.flatMap((match): Assumption[] => {
    const { key, field, period } = match;
    const cell = shown(field);
    if (!cell) return [];
    const own = field.isPair ? inOwnWords({}, field.label) : ownLabelOf(field);
    const name = spelledOut(match, own);
    const unit =
      !period || statesPeriod(own) || !INPUTS[key].unit.timePower
        ? ""
        : isDuration(key)
          ? `, in ${period}s`
          : `, per ${period}`;
    return [{ label: name + unit, ...cell, format: formatOf(match, cell.value) }];
  });
  return [...amounts, ...sizes];
}

function formatOf({ key, field, inPoints }: Match, value: string | number): string {
  const own = field.position && field.formatAt?.(0);
  // A live cell may later be given a true percentage, which is below 1.
  if (inPoints && !own?.includes("%")) return '[>=1]0.0##"%";0.0##';
  if (own && /[0#]/.test(own)) return showingAll(own, Number(value));
  if (isPercentInput(key) && Math.abs(Number(value)) <= 1) return NUMBER_FORMATS.percent;
  return Number.isInteger(value) && Number(value) >= 1000 ? "#,##0" : NUMBER_FORMATS.asTyped;
}

/** The user's format, with the decimals that it would hide: 0% shows 9.5% as 10%. */
function showingAll(format: string, value: number): string {
  const [, fraction = ""] = formatNumber(format.includes("%") ? 100 * value : value, 6).split(".");
  // A live cell may be given a half per cent later.
  const needed = Math.min(4, Math.max(fraction.length, format.includes("%") ? 1 : 0));
  return format.replace(/"[^"]*"|\[[^\]]*\]|0(?:\.(0+))?(?![0#,.])/g, (part, decimals = "") =>
    part.startsWith("0") && decimals.length < needed ? `0.${"0".repeat(needed)}` : part,
  );
}
