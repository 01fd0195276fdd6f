// What a label says of today's stock. It is judged apart from other meanings, so that it never changes how a lot is
// planned.
import { InputKey } from "../../model/inputs";
import { BARE_COUNT, NOT_A_COUNT, REMARK, REORDER_LEVEL, START_DATE, TODAY_LABELS, UNSAID } from "../vocabulary/today";
import { phraseOf } from "./phrase";
import { remembered } from "./remembered";
import { plainLetters, squash } from "./spelling";
import { wordsIn } from "./words";

export type TodayKind = keyof typeof TODAY_LABELS | "date";

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
const PATTERNS = Object.entries(TODAY_LABELS).map(([kind, label]) => ({
  kind: kind as TodayKind,
  key: "key" in label ? (label.key as InputKey) : undefined,
  is: whole(label.is),
  has: "has" in label ? new RegExp(label.has) : undefined,
}));
const [IS_REORDER_LEVEL, IS_START_DATE, IS_BARE_COUNT] = [REORDER_LEVEL, START_DATE, BARE_COUNT].map(whole);
const UNSAID_WORDS = new Set(UNSAID.split(" "));
const LONGEST_LABEL = 60;

/** In lower case, with one space between words in place of any punctuation. A question mark stays. */
export const spacedOut = (label: unknown): string =>
  plainLetters(String(label ?? ""))
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}?]+/gu, " ")
    .trim();

const namesMeasure = (word: string): boolean =>
  wordsIn(word).every(({ sense }) => ["piece", "measure", "scale"].includes(sense.kind));

function exactKind(text: string): TodayKind | undefined {
  if (IS_REORDER_LEVEL.test(squash(text))) return "minimum";
  const words = spacedOut(text)
    .replace(/^(?:no|number) (?=of |in |on )/, "")
    .split(" ");
  const said = words.filter((word) => !UNSAID_WORDS.has(word) && !namesMeasure(word)).join("");
  return PATTERNS.find(({ is }) => is.test(said))?.kind;
}

export const todayKindOf = remembered((given): TodayKind | undefined => {
  if (given.length > LONGEST_LABEL || /^\s*#(?!\s*of\s)/i.test(given)) return undefined;
  if (IS_START_DATE.test(squash(given))) return "date";
  const label = given.replace(REMARK, "");
  const { money, percent, duration, periods } = phraseOf(label).unit;
  if (money || percent) return undefined;
  const exact = exactKind(label);
  const text = spacedOut(label);
  if (exact || duration || periods.length > 0 || NOT_A_COUNT.test(text)) return exact;
  return PATTERNS.find(({ has }) => has?.test(text))?.kind;
});

const keyOfKind = (kind: TodayKind): InputKey | undefined =>
  kind === "date" ? "startDate" : PATTERNS.find((each) => each.kind === kind)!.key;

export function todayInputNamed(label: unknown): InputKey | undefined {
  const kind = typeof label === "string" ? todayKindOf(label) : undefined;
  return kind && keyOfKind(kind);
}

export const isBareCount = (label: string): boolean => IS_BARE_COUNT.test(squash(label));

/** Whether a label is the user's own stock level. So "Reorder pt (min)" is not taken for a minimum order. */
export const isOwnLevel = (label: string): boolean =>
  ["minimum", "maximum", "position"].includes(todayKindOf(label) ?? "");
