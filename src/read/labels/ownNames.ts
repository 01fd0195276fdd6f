// An input's declared name and key, found in a label by their letters. So a new input needs no entry in the vocabulary.
import { INPUTS, INPUT_KEYS, InputKey, isOfTimeline, isOfToday } from "../../model/inputs";
import { UNITS } from "../../model/units";
import { Phrase, isOnlyUnit } from "./phrase";
import { plainLetters, squash } from "./spelling";

export interface OwnName {
  key: InputKey;
  /** The name or the key, whichever the label has. */
  spelling: string;
  /** The rest of the label. */
  rest: string;
}

/**
 * Today's stock and a timeline's inputs have their own files. Longest first, since a name may contain a shorter one.
 */
const NAMES = INPUT_KEYS.filter((key) => !isOfToday(key) && !isOfTimeline(key))
  .map((key) => ({ key, letters: squash(INPUTS[key].name) }))
  .sort((first, second) => second.letters.length - first.letters.length);

/** In any letter case, with any spacing, and in the plural too. */
function patternOf(name: string): RegExp {
  const words = plainLetters(name).match(/[\p{L}\p{N}]+/gu)!;
  return new RegExp(`${words.join("[^\\p{L}\\p{N}]*")}s?`, "iu");
}

export function ownNameIn(label: string): OwnName | undefined {
  const [text, letters] = [plainLetters(label), squash(label)];
  const [firstWord] = text.trim().split(/\W/);
  const byKey = NAMES.find(({ key }) => key === firstWord && /[A-Z]/.test(key));
  const key = (byKey ?? NAMES.find((name) => letters.includes(name.letters)))?.key;
  if (!key) return undefined;
  const { name, per } = INPUTS[key];
  const rest = text.replace(byKey ? key : patternOf(name), " ");
  if (rest === text) return undefined;
  // The reader knows "per unit", but would take "sold" in "per unit sold" for a demand.
  return {
    key,
    spelling: byKey ? key : name,
    rest: per?.includes("unit") ? rest.replace(patternOf(per), "unit") : rest,
  };
}

/**
 * Whether the rest of a label only gives a unit that the input may have. "Warranty cost per year" is a total instead.
 */
export function isUnitOf(key: InputKey, rest: Phrase): boolean {
  const { unit } = INPUTS[key];
  const lots = unit === UNITS.perSetup ? ["lot", "setup"] : unit === UNITS.perOrder ? ["lot", "order"] : [];
  return (
    isOnlyUnit(rest) &&
    rest.objects.every((name) => lots.includes(name)) &&
    !(rest.unit.isEach && !unit.quantity) &&
    !(rest.unit.periods.length > 0 && !unit.timePower) &&
    !(rest.unit.percent && !unit.percent)
  );
}
