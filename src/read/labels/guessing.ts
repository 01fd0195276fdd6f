// The meanings of a label that is no exact name, from its main noun, its other words and its unit.
import { InputKey } from "../../model/inputs";
import { Derivation, GUESSES, Guess, NEVER_TAKEN, Role } from "../vocabulary/guesses";
import { HARMLESS_NOUNS, STANDINGS, StandingRule } from "../vocabulary/standings";
import { calendarNamed, named } from "./names";
import { Phrase, StatedUnit, isPlain } from "./phrase";
import { Signs, fits, hasAny, signsOf } from "./signs";

/** Strongest first. A likely meaning is taken unless a named one is; a weak one only if the plan needs it. */
export const STRENGTHS = ["named", "likely", "weak", "offered"] as const;

export interface Candidate {
  key: InputKey;
  strength: (typeof STRENGTHS)[number];
  /** Of two as strong, the one with fewer words that EPQ does not know ranks higher. */
  unknownWords: number;
  role?: Role;
  as?: Derivation;
}

export function byRank(first: Candidate, second: Candidate): number {
  return (
    STRENGTHS.indexOf(first.strength) - STRENGTHS.indexOf(second.strength) || first.unknownWords - second.unknownWords
  );
}

const isHarmless = ({ noun }: Phrase, signs: Signs): boolean =>
  Boolean(noun && hasAny(new Set(noun.topics), HARMLESS_NOUNS)) &&
  !hasAny(signs, "limit capacity max min z") &&
  // "Current run length (packs)" is a lot size, not a physical length that can be ignored.
  !fits(signs, { has: "current lot thing counted" });

/** `value` is the label's first number, where that is known. */
export function guessesFor(phrase: Phrase, unit: StatedUnit, value?: () => number): Candidate[] {
  const signs = signsOf(phrase, unit);
  if (isHarmless(phrase, signs) || hasAny(signs, "best rop")) return [];
  const { noun, unknown } = phrase;
  // An unknown last noun changes the subject: "Demand multiplier". But a plural is the goods: "Annual demand bolts".
  const isAboutElse = noun?.sense.kind === "unknown" && !noun.isPlural && phrase.concepts.length > 0;
  const strengthOf = ({ weak }: Pick<Guess, "weak">): Candidate["strength"] =>
    hasAny(signs, NEVER_TAKEN) ? "offered" : weak || isAboutElse || signs.has("past") ? "weak" : "likely";
  const isInRange = ({ between }: Guess): boolean =>
    !between || !value || Number.isNaN(value()) || (value() >= between[0] && value() <= between[1]);

  const calendar =
    signs.has("off") || hasAny(signs, "efficiency result") ? undefined : calendarNamed({ ...phrase, unit });
  const fitting: Omit<Guess, "has">[] = [
    ...(calendar ? [{ is: calendar }] : []),
    ...GUESSES.filter((guess) => fits(signs, guess) && isInRange(guess)),
  ];
  return fitting
    .filter((guess, index) => fitting.findIndex(({ is }) => is === guess.is) === index)
    .map((guess) => ({
      key: guess.is,
      strength: calendar && guess.is === calendar && isAboutElse ? "likely" : strengthOf(guess),
      unknownWords: unknown.length,
      role: guess.role,
      as: guess.as,
    }));
}

const HARMLESS: StandingRule = { standing: "harmless", has: "" };
const UNKNOWN: StandingRule = { standing: "unknown", has: "" };

/** How to treat a label's number if no input takes it: as harmless, as a result, or as unknown. */
export function standingOf(phrase: Phrase, unit: StatedUnit): StandingRule {
  const signs = signsOf(phrase, unit);
  const rule = STANDINGS.find((each) => fits(signs, each));
  // A sentence may mention a run or the stock, and be about something else.
  if (phrase.unknown.length > 2 && rule?.standing !== "unknown" && !hasAny(signs, "best rop total elsewhere"))
    return isHarmless(phrase, signs) ? HARMLESS : UNKNOWN;
  if (rule?.standing === "result") return rule;
  if (isHarmless(phrase, signs)) return HARMLESS;
  return rule ?? (isPlain(phrase) && named(phrase) === "notInput" ? HARMLESS : UNKNOWN);
}
