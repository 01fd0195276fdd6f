import { PERIODS, Period } from "../../model/calendar";
import { TOPICS } from "../vocabulary/topics";
import {
  CURRENCIES,
  IRREGULAR_PLURALS,
  MEASURES,
  MONEY,
  PACKS,
  PER,
  PERCENT,
  PERIOD_WORDS,
  PIECES,
  SCALES,
} from "../vocabulary/unitWords";
import { CONCEPTS, FILLER, IDIOMS } from "../vocabulary/words";
import { isSlipFor, plainLetters } from "./spelling";

/** What the vocabulary knows of one word. */
export type Sense =
  | { kind: "concept" | "measure" | "scale"; name: string }
  | { kind: "period"; name: Period; isAdjective: boolean }
  | { kind: "currency"; codes: string[] }
  | {
      kind: "per" | "piece" | "percent" | "money" | "filler" | "topic" | "number" | "mayBeZero" | "unknown";
    };

export interface Word {
  text: string;
  sense: Sense;
  isPlural: boolean;
  topics: readonly string[];
}

const SENSES = new Map<string, Sense>();

function define(words: string, sense: Sense): void {
  for (const word of words.split(" ")) if (word && !SENSES.has(word)) SENSES.set(word, sense);
}

for (const [name, words] of Object.entries(CONCEPTS)) define(words, { kind: "concept", name });
for (const name of ["moq", "cogs"]) define(name, { kind: "concept", name });
for (const name of PERIODS) {
  define(PERIOD_WORDS[name].nouns, { kind: "period", name, isAdjective: false });
  define(PERIOD_WORDS[name].adjectives, { kind: "period", name, isAdjective: true });
}
define(PIECES, { kind: "piece" });
define(`/ ${PER}`, { kind: "per" });
define(PERCENT, { kind: "percent" });
define(MONEY, { kind: "money" });
define("maybezero", { kind: "mayBeZero" });
for (const [name, words] of Object.entries({ ...MEASURES, ...PACKS })) define(words, { kind: "measure", name });
for (const [name, words] of Object.entries(SCALES)) define(words, { kind: "scale", name });
for (const [code, words] of Object.entries(CURRENCIES)) {
  for (const word of [code.toLowerCase(), ...words.split(" ").filter(Boolean)]) {
    const known = SENSES.get(word);
    if (known?.kind === "currency") known.codes.push(code);
    else define(word, { kind: "currency", codes: [code] });
  }
}
define(FILLER, { kind: "filler" });

const TOPICS_OF = new Map<string, string[]>();
for (const [topic, words] of Object.entries(TOPICS)) {
  define(words, { kind: "topic" });
  for (const word of words.split(" ")) TOPICS_OF.set(word, [...(TOPICS_OF.get(word) ?? []), topic]);
}

const SHORTEST_PART = 3;

function lookUp(text: string): Word | undefined {
  const sense = SENSES.get(text);
  if (sense) return { text, sense, isPlural: IRREGULAR_PLURALS.includes(text), topics: TOPICS_OF.get(text) ?? [] };
  const singular = text.length > SHORTEST_PART - 1 && text.endsWith("s") ? SENSES.get(text.slice(0, -1)) : undefined;
  return singular && singular.kind !== "filler" && singular.kind !== "per"
    ? { text, sense: singular, isPlural: true, topics: TOPICS_OF.get(text.slice(0, -1)) ?? [] }
    : undefined;
}

/** "jahresbedarf" and "ANNUALDEMAND" as their known words, longest first. */
function partsOf(text: string): Word[] | undefined {
  const whole = lookUp(text);
  if (whole) return [whole];
  for (let cut = Math.min(text.length - SHORTEST_PART, 20); cut >= SHORTEST_PART; cut--) {
    const first = lookUp(text.slice(0, cut));
    const rest = first && partsOf(text.slice(cut));
    if (rest) return [first, ...rest];
  }
  return undefined;
}

const LONGEST_FIRST = Object.keys(IDIOMS).sort((first, second) => second.length - first.length);
const IDIOM_PATTERN = new RegExp(` (${LONGEST_FIRST.join("|")})(?= )`, "g");
const LONGEST_WORD = 40;

/** Splits at spaces, signs and camelCase. */
export function wordsIn(text: string): Word[] {
  const spaced = plainLetters(text)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1 $2")
    .replace(/\b[A-Z]{1,2}(?=\$)/g, "")
    .toLowerCase()
    .replace(/(\d),(?=\d{3})/g, "$1")
    .replace(/(\d\d)d(?![a-z])/g, " $1 days")
    .replace(/[/%\p{Sc}]/gu, " $& ")
    .replace(/[^\p{L}\p{N}/%\p{Sc}]+/gu, " ");
  const texts = ` ${spaced} `
    .replace(IDIOM_PATTERN, (_, idiom: string) => ` ${IDIOMS[idiom]}`)
    .split(" ")
    .filter(Boolean);
  return texts.flatMap(
    (each): Word[] =>
      (each.length <= LONGEST_WORD ? partsOf(each) : undefined) ?? [
        {
          text: each,
          sense: { kind: /^\d+$/.test(each) ? "number" : "unknown" },
          isPlural: each.endsWith("s"),
          topics: [],
        },
      ],
  );
}

/** The known words that an unknown one may be a typo for. */
export function corrections(text: string): string[] {
  return text.length < 3 ? [] : [...SENSES.keys()].filter((word) => word.length > 3 && isSlipFor(text, word));
}
