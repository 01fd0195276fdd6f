import { Period } from "../../model/calendar";
import { calendarKeyFor } from "../../model/conversion";
import { INPUTS, INPUT_KEYS, InputKey, isOfTimeline, isOfToday } from "../../model/inputs";
import { NAMES, NOT_INPUTS, OPTIONAL_CONCEPTS, TERMS, Term } from "../vocabulary/terms";
import { BULK_PACKS } from "../vocabulary/unitWords";
import { Phrase, isPlain, phraseOf } from "./phrase";

/** What a set of concepts names. */
export type Named = InputKey | Term | "notInput";

const keyFor = (concepts: string[]): string => [...new Set(concepts)].sort().join(" ");
const BY_CONCEPTS = new Map<string, Named>();

function define(names: string, named: Named): void {
  for (const name of names.split(", ")) {
    const key = keyFor(name.split(" "));
    if (!BY_CONCEPTS.has(key)) BY_CONCEPTS.set(key, named);
  }
}

for (const term of TERMS) define(term.names, term);
for (const key of INPUT_KEYS) {
  if (
    INPUTS[key].counts ||
    INPUTS[key].per ||
    INPUTS[key].group === "Sharing" ||
    isOfToday(key) ||
    isOfTimeline(key) ||
    !isPlain(phraseOf(INPUTS[key].name)) ||
    key === "unitCost" ||
    key === "price" ||
    key.endsWith("OrderValue")
  )
    continue;
  define(phraseOf(INPUTS[key].name).concepts.join(" "), key);
}
for (const [key, names] of Object.entries(NAMES)) define(names, key as InputKey);
define(NOT_INPUTS, "notInput");

const CALENDAR_CONCEPTS = ["working", "number", "production", "line", "total", "time"];
/** What "Working days" or "Shifts" is counted in when the label does not say. */
const USUAL_SPAN: Partial<Record<Period, Period>> = { day: "year", week: "year", shift: "day", hour: "day" };

export function calendarNamed({ concepts, unit: { duration, periods } }: Phrase): InputKey | undefined {
  if (!duration || !concepts.every((name) => CALENDAR_CONCEPTS.includes(name))) return undefined;
  const isWorking =
    concepts.includes("working") || concepts.includes("number") || (duration.period === "shift" && duration.isPlural);
  const span = periods[0] ?? (isWorking ? USUAL_SPAN[duration.period] : undefined);
  return span && calendarKeyFor(duration.period, span);
}

/** The most exact entry: with every word if there is one, else without those that a name may add. */
export function named(phrase: Phrase): Named | undefined {
  const calendar = calendarNamed(phrase);
  if (calendar) return calendar;
  const { concepts, objects, unit } = phrase;
  // "Cartons per pallet" describes the packing, and is no input.
  if (concepts.length === 0 && unit.isEach && BULK_PACKS.includes(unit.measure ?? "")) return undefined;
  const each = unit.measure ? ["unit"] : [];
  const lasts = unit.duration ? [unit.duration.period] : [];
  const attempts = [
    [...concepts, ...lasts],
    [...concepts, ...objects, ...each],
    [...concepts, ...objects],
    [...concepts, ...each],
    concepts,
  ];
  for (const optional of OPTIONAL_CONCEPTS) {
    const fewer = attempts[attempts.length - 1].filter((name) => name !== optional);
    if (concepts.includes(optional) && fewer.length > 0)
      attempts.push([...fewer, ...objects], [...fewer, ...each], fewer);
  }
  const first = lasts.length > 0 ? 0 : 1;
  for (const attempt of attempts.slice(first)) {
    const found = BY_CONCEPTS.get(keyFor(attempt));
    // "COGS per pail" is for one unit, though EPQ does not know the pail.
    if (found === "notInput" && unit.perUnknown && unit.periods.length === 0)
      return BY_CONCEPTS.get(keyFor([...attempt, "unit"])) ?? found;
    if (found) return found;
  }
  return undefined;
}
