// What a label says of today's stock. It is judged apart from other meanings, so that it never changes how a lot is planned.
import { InputKey } from "../../model/inputs";
import { BARE_COUNT, REORDER_LEVEL, START_DATE, TODAY_LABELS, UNSAID } from "../vocabulary/today";
import { phraseOf } from "./phrase";
import { remembered } from "./remembered";
import { plainLetters, squash } from "./spelling";
import { wordsIn } from "./words";

export type TodayKind = keyof typeof TODAY_LABELS | "date";

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
const PATTERNS = Object.entries(TODAY_LABELS).map(([kind, { is }]) => [kind as TodayKind, whole(is)] as const);
const [IS_REORDER_LEVEL, IS_START_DATE, IS_BARE_COUNT] = [REORDER_LEVEL, START_DATE, BARE_COUNT].map(whole);
const UNSAID_WORDS = new Set(UNSAID.split(" "));
const LONGEST_LABEL = 60;

const namesMeasure = (word: string): boolean =>
  wordsIn(word).every(({ sense }) => ["piece", "measure", "scale"].includes(sense.kind));

export const todayKindOf = remembered((label): TodayKind | undefined => {
  if (label.length > LONGEST_LABEL || /^\s*#(?!\s*(?:of|in|on)\s)/i.test(label)) return undefined;
  if (IS_START_DATE.test(squash(label))) return "date";
  if (IS_REORDER_LEVEL.test(squash(label.split("(")[0])) && !phraseOf(label).unit.duration) return "minimum";
  const { money, percent } = phraseOf(label).unit;
  const words = plainLetters(label)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  if (money || percent || !words) return undefined;
  const said = words.filter((word) => !UNSAID_WORDS.has(word) && !namesMeasure(word)).join("");
  return PATTERNS.find(([, pattern]) => pattern.test(said))?.[0];
});

export const keyOfKind = (kind: TodayKind): InputKey => (kind === "date" ? "startDate" : TODAY_LABELS[kind].key);

export function todayInputNamed(label: unknown): InputKey | undefined {
  const kind = typeof label === "string" ? todayKindOf(label) : undefined;
  return kind && keyOfKind(kind);
}

export const isBareCount = (label: string): boolean => IS_BARE_COUNT.test(squash(label));
