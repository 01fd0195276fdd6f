import { hasOwn } from "../../model/builtIns";
import { BREAKS, InputKey, isDuration, labelOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { HARMLESS_NOUNS } from "../vocabulary/standings";
import { BARE_PRICE, BREAK_NAME, CUES, EXACT_NAMES, Term } from "../vocabulary/terms";
import { Candidate, guessesFor } from "./guessing";
import { Named, named } from "./names";
import { isUnitOf, ownNameIn } from "./ownNames";
import { Phrase, StatedUnit, hasUnit, isOfTime, isOnlyUnit, isPlain, joined, noUnit, phraseOf } from "./phrase";
import { remembered } from "./remembered";
import { hasAny } from "./signs";
import { nearest, plainLetters, squash } from "./spelling";
import { BY_SYMBOL, InputSymbol, looksLikeSymbol, symbolIn } from "./symbols";
import { ONLY_BY_PERIOD, USE_TIMELINE, timelineInputNamed, timelineKeyOf } from "./timeline";
import { isOwnLevel, todayInputNamed } from "./today";
import { corrections } from "./words";

/** What a label says on its own. `symbol` is one typed beside the name, or in place of it. */
export type Meaning = { unit: StatedUnit; phrase: Phrase; symbol?: InputSymbol } & (
  | { kind: "input"; key: InputKey; isNamed: boolean }
  | { kind: "term"; term: Term }
  | { kind: "comment" }
  /** No exact name. `slip` is the input that it would name with one word spelled right. */
  | { kind: "unnamed"; guesses: Candidate[]; slip?: InputKey; isSpareBreak?: true }
);

const LONGEST_LABEL = 160;

export const meaningOf = remembered((label): Meaning => byOwnName(label) ?? interpret(label, true));

/** What the label would mean if no input had it for its own name. */
export const meaningByVocabulary = remembered((label): Meaning => interpret(label, false));

/**
 * Matches an input's declared name, but only where the vocabulary does not find that input. The vocabulary knows more,
 * such as that "Unit cost" may be one part of a sum.
 */
function byOwnName(label: string): Meaning | undefined {
  const own = isComment(label) || label.length > LONGEST_LABEL ? undefined : ownNameIn(label);
  if (!own || likelyInput(meaningByVocabulary(own.spelling)) === own.key) return undefined;
  const { texts, symbols } = partsOf(own.rest);
  const phrase = joined(texts.map(phraseOf));
  if (!isUnitOf(own.key, phrase) || symbols.some(({ key }) => key !== own.key)) return undefined;
  return { kind: "input", key: own.key, isNamed: true, unit: phrase.unit, phrase, symbol: symbols[0] };
}

/** The input that a meaning most likely is, before the rest of the sheet is known. */
export function likelyInput(meaning: Meaning): InputKey | undefined {
  if (meaning.kind === "unnamed") return meaning.guesses.find(({ strength }) => strength === "likely")?.key;
  if (meaning.kind !== "term") return meaning.kind === "input" ? meaning.key : undefined;
  const { alone, otherwise } = meaning.term;
  return alone !== "ask" ? alone : otherwise === "ask" || otherwise === "leave" ? undefined : otherwise;
}

/** The same, but only for an exact name. */
export function namedInput(meaning: Meaning): InputKey | undefined {
  return meaning.kind === "unnamed" ? undefined : likelyInput(meaning);
}

export function inputNamed(label: string): InputKey | undefined {
  return likelyInput(meaningOf(label));
}

/**
 * The input that a label names, counting those of today's stock and of a timeline too. For overrides and relabelling.
 */
export const anyInputNamed = (label: string): InputKey | undefined =>
  inputNamed(label) ?? todayInputNamed(label) ?? timelineKeyOf(label);

/** A label that starts with # is skipped; "#3" and "# of units" are not such labels. */
export function isComment(label: string): boolean {
  return /^\s*#(?!\s*\d+\s*$|\s*of\s)/i.test(label);
}

interface Parts {
  /** The name, then whatever is in brackets or after a comma. */
  texts: string[];
  symbols: InputSymbol[];
}

function partsOf(label: string): Parts {
  const pieces = plainLetters(label)
    .replace(/\be\s*[[(]\s*x\s*[\])]/gi, "zeta")
    .replace(/(\d),(?=\d{3})/g, "$1")
    .split(/[()[\],;:=]|\s[-–—]\s/)
    .filter((piece) => piece.trim());
  const parts: Parts = { texts: [], symbols: [] };
  for (const piece of pieces) {
    const symbol = symbolIn(piece);
    // "Setup cost K", "D per year" and "Annual D".
    const words = piece.trim().split(/\s+|(?=\/)/);
    const at = [words.length - 1, 0].find(
      (index) =>
        words.length > 1 && symbolIn(words[index]) && !/^(?:\/|per$|pro$|par$|por$)/i.test(words[index - 1] ?? ""),
    );
    const rest = words.filter((_, index) => index !== at).join(" ");
    if (symbol) parts.symbols.push(symbol);
    else if (at !== undefined && (at > 0 || isOnlyUnit(phraseOf(rest))) && !/^p\W*[am]\W*$/i.test(piece.trim())) {
      parts.symbols.push(symbolIn(words[at])!);
      parts.texts.push(rest);
    } else if (!(piece !== pieces[0] && looksLikeSymbol(piece) && !hasUnit(phraseOf(piece)))) parts.texts.push(piece);
  }
  return parts;
}

/** In brackets these change what a label means: "Price (max)" is not the price. */
const QUALIFIERS = "min max floor ceiling carbon rework worst sd outsourced supplier total".split(" ");
const ELSEWHERE = /\b(?:old|previous|prior|last|competitor)/i;
/** Inputs that a stray "Price (rival)" must not set. */
const DECISIVE: InputKey[] = ["demand", "rate", "lotSize", "price"];

/** What the name and its brackets name together; or the name alone, if the brackets only remark on it. */
function nameIn([head, ...additions]: Phrase[], texts: string[]): Named | undefined {
  if (!head || !isPlain(head)) return undefined;
  if (named(head) === "setupTime") return "setupTime";
  const all = joined([head, ...additions]);
  const whole = isPlain(all) ? named(all) : undefined;
  if (whole) return whole;
  const found = named({ ...head, unit: all.unit });
  const key = typeof found === "object" ? found.otherwise : found;
  const isRemark = (phrase: Phrase, index: number): boolean => {
    if (isOnlyUnit(phrase) || (isPlain(phrase) && named(phrase) === found)) return true;
    if (phrase.concepts.some((name) => QUALIFIERS.includes(name)) || ELSEWHERE.test(texts[index + 1])) return false;
    const countsThings = phrase.unknown.length === 1 && phrase.unknown[0].isPlural && key !== "price";
    return hasUnit(phrase) || countsThings || !DECISIVE.some((each) => each === key);
  };
  return additions.every(isRemark) ? found : undefined;
}

function interpret(label: string, looksForSlips: boolean): Meaning {
  if (isComment(label) || label.length > LONGEST_LABEL) {
    const nothing = { phrase: phraseOf(""), unit: noUnit() };
    return isComment(label) ? { kind: "comment", ...nothing } : { kind: "unnamed", guesses: [], ...nothing };
  }
  // "setup_time_h" and "Changeover (min)", which would pass for a holding cost and a minimum.
  const [, head, short] = /^(.+?)(?:[\s_([]+|(?=M))(h|[Mm]in)[)\]\s]*$/.exec(label) ?? [];
  const timed = head ? interpret(`${head} (${short === "h" ? "hours" : "minutes"})`, false) : undefined;
  if (timed && likelyInput(timed) === "setupTime" && !meaningOf(head).unit.duration) return timed;
  // Alone, σ is the paper's SD of the defect rate.
  const isOfDemand =
    /σ|sigma/i.test(label) && phraseOf(label).concepts.some((name) => name === "demand" || name === "leadtime");
  const { texts, symbols } = partsOf(isOfDemand ? label.replace(/σ|sigma/i, " SD ") : label);
  const phrases = texts.map(phraseOf);
  const all = joined(phrases);
  const { unit } = all;
  const [symbol] = symbols;
  const said = { unit, phrase: all };
  const startsWithSymbol = symbol && symbolIn(label.split(/[()[\],;:=]|\s[-–—]\s/)[0]) !== undefined;
  if (symbol && phrases.every(isOnlyUnit) && !unit.duration?.isPlural) {
    return { kind: "input", key: symbol.key, isNamed: false, ...said, symbol };
  }

  const exact = exactly(label.split(/[([,;:]/)[0]);
  if (exact === "spareBreak") return { kind: "unnamed", guesses: [], isSpareBreak: true, ...said };
  if (exact) return { kind: "input", key: exact, isNamed: true, ...said };

  const found = nameIn(phrases, texts);
  if (found === "setupTime")
    return { kind: "input", key: found, isNamed: true, ...said, unit: withShortDuration(unit, label, found) };
  if (typeof found === "object") {
    const isSettled =
      symbol &&
      !symbol.isTextbook &&
      cueFits(all, symbol) &&
      (found.vague || symbol.text === "Q" || (found === BARE_PRICE && symbol.text === "p"));
    return isSettled
      ? { kind: "input", key: symbol.key, isNamed: false, ...said, symbol }
      : { kind: "term", term: found, ...said, symbol };
  }
  if (found && found !== "notInput") return { kind: "input", key: found, isNamed: true, ...said, symbol };

  const isElse = all.isOffTopic || isOfTime(all) || found === "notInput";
  const isRemarkedOn =
    startsWithSymbol &&
    !(isElse && all.concepts.length > 0) &&
    !hasAny(new Set(all.topics), `${HARMLESS_NOUNS} best elsewhere`) &&
    !all.concepts.some((name) => QUALIFIERS.includes(name));
  // Nothing else is called "gamma1" or "pmin".
  const isUnmistakable = symbol && symbol.text.length > 2 && symbol.text !== "sigma";
  if (symbol && !ELSEWHERE.test(label) && (isUnmistakable || isRemarkedOn || (!isElse && cueFits(all, symbol)))) {
    return { kind: "input", key: symbol.key, isNamed: false, ...said, symbol };
  }
  const guesses = isOwnLevel(label) ? [] : guessesFor(all, unit);
  const isSure = all.isOffTopic || guesses.some(({ strength }) => strength === "likely");
  const slip = looksForSlips && !isSure ? slipIn(label, all) : undefined;
  return { kind: "unnamed", guesses, slip, ...said, unit: withShortDuration(unit, label, guesses[0]?.key), symbol };
}

const TRAILING_UNIT = /(?:in)?(?:(?:hour|day|week|month|year)s|m[23]|sqft)$/;

/** Names that must match letter for letter, since their words mean something else in another order or with others. */
function exactly(name: string): InputKey | "spareBreak" | undefined {
  const spelled = squash(name)
    .replace(/^maximum/, "max")
    .replace(TRAILING_UNIT, "");
  const [, before, part, after] = BREAK_NAME.exec(spelled) ?? [];
  if (!part) return hasOwn(EXACT_NAMES, spelled) ? EXACT_NAMES[spelled] : undefined;
  const keys = BREAKS[Number(before || after || 1) - 1];
  return keys ? keys[/^pr/.test(part) ? 1 : 0] : "spareBreak";
}

function cueFits({ concepts, objects }: Phrase, { key }: InputSymbol): boolean {
  return (CUES[key] ?? "").split(" ").some((cue) => concepts.includes(cue) || objects.includes(cue));
}

/** Reads "(h)", "(min)", "(s)" or "(d)" as a unit of time, if the input is a length of time. */
export function withShortDuration(unit: StatedUnit, label: string, key: InputKey | undefined): StatedUnit {
  if (!key || !isDuration(key)) return unit;
  const { periods } = phraseOf(`/${/[\s_([](h|min|s|d)[)\]\s]*$/i.exec(label)?.[1] ?? ""}`).unit;
  return unit.duration || !periods[0] ? unit : { ...unit, duration: { period: periods[0], isPlural: true } };
}

/** The input that the label would name with one word spelled right. */
function slipIn(label: string, { unknown }: Phrase): InputKey | undefined {
  if (unknown.length !== 1) return undefined;
  const plain = plainLetters(label)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase();
  const respelled = corrections(unknown[0].text).map((word) => interpret(plain.replace(unknown[0].text, word), false));
  const sure = respelled.filter((meaning) => meaning.kind !== "term" || !meaning.term.vague).map(namedInput);
  return sure.find(Boolean) ?? (unknown[0].text.length > 2 ? nearest(label, BY_SYMBOL) : undefined);
}

/** For a label that must name an input, as in an override. */
export function unknownLabelMessage(label: unknown): string {
  const meaning = typeof label === "string" ? meaningOf(label) : undefined;
  if (meaning?.kind === "unnamed" && meaning.isSpareBreak) return `${quote(label)} ${SPARE_BREAK}`;
  if (todayInputNamed(label))
    return `${quote(label)} cannot be varied here: it counts only for what to order now. Give it to ORDERS or BEST.`;
  if (timelineInputNamed(label)) return `${quote(label)} ${ONLY_BY_PERIOD}. ${USE_TIMELINE}`;
  const slip = meaning?.kind === "unnamed" && meaning.slip;
  const cure = slip ? `Did you mean ${labelOf(slip)}?` : "EPQ.READ shows how your labels are taken.";
  return `${quote(label)} is not the label of an input. ${cure}`;
}

export const SPARE_BREAK = `is beyond the ${BREAKS.length} breaks that EPQ takes. Keep those nearest your order.`;

export const isSlip = (meaning: Meaning): boolean => meaning.kind === "unnamed" && meaning.slip !== undefined;

/** Whether the vocabulary knows a label for something, so that a letter beside it is not our symbol. */
export function isKnownMatter({ kind, phrase }: Meaning): boolean {
  const isOfStore = phrase.topics.every((topic) => topic === "storage") && phrase.topics.length > 0;
  return (
    kind === "unnamed" &&
    ((phrase.isOffTopic && !isOfStore) || isOfTime(phrase) || (isPlain(phrase) && phrase.concepts.length > 1))
  );
}
