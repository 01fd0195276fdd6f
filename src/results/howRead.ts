import { solveDraft } from "../analysis/vary";
import { Period } from "../model/calendar";
import { conversionOf } from "../model/conversion";
import { isoDate } from "../model/dates";
import { formatNumber } from "../model/format";
import { INPUTS, InputKey, isDuration, isOfToday, isParameter, keepsOwnPeriod, labelOf, nameOf } from "../model/inputs";
import {
  Block,
  Entry,
  Reading,
  Table,
  asArguments,
  blockOf,
  historyDoubt,
  isBlank,
  labelToOffer,
  ledgerOf,
  leftOutNote,
  openNote,
  problemsOfAnyAnswer,
  quote,
  squash,
  withFixes,
} from "../read";
import { reorderOnly } from "./reorderOnly";
import { statusOf } from "./status";

/** How one label was taken. A list's values are those of its first product. */
export interface Taken extends Entry {
  key?: InputKey;
  value: string | number;
  unit: string;
  period?: Period;
  /** Its value as the plan uses it, converted to the plan's period. */
  inPlan: string | number;
}

export function takenLines({ draft, reading }: Block): Taken[] {
  return ledgerOf(reading).map((entry): Taken => {
    const { field, match, state } = entry;
    const cell = field.at(0);
    const typed = typeof cell === "number" || typeof cell === "string" ? cell : isBlank(cell) ? "" : quote(cell);
    if (!match) return { ...entry, value: typed, unit: "", inPlan: "" };

    const { key, period } = match;
    const { text } = INPUTS[key].unit;
    const unit =
      isDuration(key) && period
        ? `${period}s`
        : text.replace(/per period/, `per ${period ?? reading.period ?? "period"}`);
    if (isOfToday(key)) {
      const value = key === "startDate" && draft[key] ? isoDate(Number(draft[key])) : typed;
      return { ...entry, key, value, unit, inPlan: key === "startDate" ? value : (draft[key] ?? "") };
    }
    if (state === "replaced") return { ...entry, key, value: typed, unit, period, inPlan: "" };
    if (match.perSetupTime && state === "used")
      return { ...entry, key, value: typed, unit: `money per ${match.perSetupTime}`, inPlan: draft[key] ?? "" };
    const value = (match.isSummed ? reading.drafts.amountOf(match) : draft[key]) ?? typed;
    const own = draft.periods && { ...draft, periods: { ...draft.periods, stated: { [key]: period } } };
    const factor = isParameter(key) && own && !keepsOwnPeriod(key) ? conversionOf(own, key) : 1;
    const isConverted = factor !== 1 && Number.isFinite(factor) && typeof value === "number";
    const remarks = [
      entry.remark,
      match.isSummed && `It is one part of ${nameOf(key)}.`,
      isConverted && `Multiplied by ${formatNumber(factor)}, to be per ${reading.period}.`,
    ];
    const inPlan = isConverted ? value * factor : state === "used" ? value : "";
    return { ...entry, key, value, unit, period, inPlan, remark: remarks.filter(Boolean).join(" ") };
  });
}

/** The notes that no label's line has said already. */
export function otherNotes({ notes, reading }: Block, lines: Taken[]): string[] {
  const said = [...leftOutNote(reading.matching), ...openNote(reading.matching)];
  return notes.filter((note) => !said.includes(note) && !lines.some(({ remark }) => remark.includes(note)));
}

function takenFor({ state, key }: Taken): string {
  if (state === "question") return state;
  return key ? labelOf(key) : state === "used" ? "a conversion" : "left out";
}

/** READ. Below the labels come any other problems, and any other notes. */
export function readTable(reading: Reading, writeFix = asArguments): Table {
  const block = blockOf(reading, 0);
  const lines = takenLines(block);
  const { isByPeriod } = reading.matching;
  const problems = isByPeriod ? block.problems : problemsOfAnyAnswer(block);
  const result =
    !isByPeriod && problems.length === 0 && !reorderOnly(block.draft) ? solveDraft(block.draft) : undefined;
  if (result && result.kind !== "plan") problems.push({ message: statusOf(result) });
  const history = reading.drafts.used.find(({ field }) => field.history)?.field.history;
  const ofHistory = history && historyDoubt(history, 0, Boolean(block.draft.outlook?.forecast));
  const other = (kind: string, text: string): Table[number] => ["", kind, "", "", "", text];
  return [
    ["Label", "Taken for", "Value", "Unit", "Value in the plan", "Note"],
    ...lines.map((line) => {
      const { field, state, value, unit, inPlan, remark, fixes } = line;
      const open = state === "open" ? " It may matter, so the plan is not called proven best." : "";
      const doubt = field.history && state === "used" && ofHistory ? `Doubt: ${ofHistory}. ` : "";
      return [
        field.label,
        takenFor(line),
        value,
        unit,
        inPlan,
        withFixes(`${doubt}${remark}${open}`.trim(), fixes, writeFix),
      ];
    }),
    ...problems
      .filter(({ message }) => !lines.some(({ remark }) => remark.includes(message)))
      .map(({ message, fixes }) => other("problem", withFixes(message, fixes, writeFix))),
    ...otherNotes(block, lines).map((note) => other("note", note)),
    ...(isByPeriod ? [other("note", "This is how EPQ.TIMELINE reads the range.")] : []),
  ];
}

/** The reader's notes, without the list of rows left out and obvious ones such as '"Demand" is taken as Demand'. */
export function assumedIn({ notes, reading }: Pick<Block, "notes" | "reading">): string[] {
  const leftOut = leftOutNote(reading.matching);
  const obvious = reading.drafts.used
    .filter(({ key, field }) => squash(field.label).startsWith(squash(nameOf(key))))
    .map(({ key, field }) => `${quote(field.label)} is taken as ${labelToOffer(key)}.`);
  return notes.filter((note) => !leftOut.includes(note) && !obvious.includes(note));
}
