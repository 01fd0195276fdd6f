// What a label says in a plan by period. It is judged apart from other meanings, so that it never changes a steady
// plan.
import { INPUTS, InputKey, isOfTimeline } from "../../model/inputs";
import { TIMELINE_LABELS, TIMELINE_WORDS } from "../vocabulary/timeline";
import { ownNameIn } from "./ownNames";
import { phraseOf } from "./phrase";
import { remembered } from "./remembered";
import { spacedOut } from "./today";

const LONGEST_LABEL = 70;

/** The label as plain words, which is what the patterns of vocabulary/timeline.ts expect. */
export const inWords = remembered((label) => spacedOut(label.replace(/\//g, " per ").replace(/%/g, " percent ")));

export const timelineKeyOf = remembered((label): InputKey | undefined => {
  if (label.length > LONGEST_LABEL || /^\s*#/.test(label)) return undefined;
  // A declared cost keeps its meaning, even if its name reads like a timeline's input, as "Subcontract audit cost"
  // would.
  const own = ownNameIn(label);
  if (own && INPUTS[own.key].per) return undefined;
  const { money, isEach, perUnknown, perNumber, measure } = phraseOf(label).unit;
  const words = inWords(label);
  const isPerUnit = (isEach || perUnknown || perNumber) && !/ per period$/.test(words);
  const marked = `${words}${money ? " money" : ""}`;
  const fits = (text: string): InputKey | undefined =>
    TIMELINE_LABELS.find(({ has, not }) => has.every((each) => each.test(text)) && !not?.test(text))?.key;
  // "Minimum stock (kg)" says what "Minimum stock" does.
  const bare = measure && !isPerUnit && !money ? inWords(label.replace(/\(\p{L}+\)\s*$/u, "")) : undefined;
  return (isPerUnit ? fits(`${marked} each`) : undefined) ?? fits(marked) ?? (bare ? fits(bare) : undefined);
});

/** The input that the label names, if it is one that only a timeline takes. */
export function timelineInputNamed(label: unknown): InputKey | undefined {
  const key = typeof label === "string" ? timelineKeyOf(label) : undefined;
  return key && isOfTimeline(key) ? key : undefined;
}

export const OF_LINE: (InputKey | undefined)[] = ["hoursAvailable", "overtimeHours", "overtimeCost"];

/**
 * Whether a list's row gives a line's hours rather than a product. It runs for every row, so a cheap test comes first.
 */
export const namesHours = (label: unknown): boolean =>
  typeof label === "string" &&
  /hours?\b|hrs\b|overtime|stunden|heures|horas/i.test(label) &&
  OF_LINE.includes(timelineKeyOf(label));

/** The unit of a time that is not in hours. */
export const shorterTimeIn = (label: string): "minute" | "second" | undefined =>
  TIMELINE_WORDS.minutes.test(inWords(label))
    ? "minute"
    : TIMELINE_WORDS.seconds.test(inWords(label))
      ? "second"
      : undefined;

/** A scrap rate or a yield counts what is lost outright, so it needs no Scrap share beside it. */
export const countsLoss = (label: string): boolean =>
  TIMELINE_WORDS.loss.test(inWords(label)) || TIMELINE_WORDS.yield.test(inWords(label));

export const ONLY_BY_PERIOD = "counts only in a plan by period";
export const USE_TIMELINE = "Use EPQ.TIMELINE, with the demand for each period.";
