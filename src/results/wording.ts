// Amounts and names as the user's own sheet would put them.
import { periodHeld } from "../model/conversion";
import {
  Draft,
  INPUTS,
  INPUT_KEYS,
  InputKey,
  Wording,
  isDuration,
  isParameter,
  labelOf,
  nameOf,
} from "../model/inputs";
import { statesPeriod } from "../read";
import { displayNumber, roundAmount } from "./display";

export interface Speaker {
  wording?: Wording;
}

/** "-$5", or "-5 €". */
export function withCurrency({ wording }: Speaker, amount: string): string {
  const { before = "", after = "" } = wording?.currency ?? {};
  return amount.startsWith("-") ? `-${before}${amount.slice(1)}${after}` : `${before}${amount}${after}`;
}

/** A total, without the pennies of a large one. */
export const moneyText = (speaker: Speaker, amount: number): string => withCurrency(speaker, roundAmount(amount));

/** An amount for one unit, which keeps its pennies: beside a currency, 0.2 is written 0.20. */
export function priceText(speaker: Speaker, amount: number): string {
  const digits = displayNumber(amount);
  return withCurrency(speaker, speaker.wording?.currency ? digits.replace(/\.\d$/, "$&0") : digits);
}

const PLURALS: Record<string, string> = { foot: "feet", box: "boxes" };
const NO_PLURAL = ["kg", "lb", "hl", "ml", "m2", "m3", "sqft", "cuft", "dozen"];

/** "units", "cases" or "kg". */
export function goodsName({ wording }: Speaker, count = 2): string {
  const measure = wording?.measure ?? "unit";
  return count === 1 || NO_PLURAL.includes(measure) ? measure : (PLURALS[measure] ?? `${measure}s`);
}

/** Whether advice is in whole units. */
export function countsWhole({ wording, fractionalLots, mode }: Draft): boolean {
  return mode !== "paper" && (fractionalLots ? fractionalLots === "not allowed" : !wording?.isMeasured);
}

/**
 * Rounds a stock level up to a whole unit, since less would not give the service. But up to 0.05 over is rounded down.
 */
export function stockLevel(draft: Draft, units: number): number {
  return countsWhole(draft) ? Math.ceil(units - 0.05) + 0 : units;
}

/** The user's label, with the period of its values where neither the label nor the plan says it. */
export function inputName(draft: Draft, key: InputKey): string {
  const own = draft.wording?.names?.[key];
  const name = own ?? nameOf(key);
  const period = isParameter(key) ? periodHeld(draft, key) : undefined;
  if (!period || !INPUTS[key].unit.timePower || (own && statesPeriod(own))) return name;
  if (isDuration(key)) return `${name} in ${period}s`;
  return period === draft.periods?.plan ? name : `${name} per ${period}`;
}

const WITH_SYMBOLS = INPUT_KEYS.filter((key) => INPUTS[key].symbol);

/**
 * Replaces names such as "Setup cost (K)" in a message with the user's own label, or else drops the symbol. A label
 * with a period is not used, because the message may give the value for another period.
 */
export function inOwnWords({ wording }: Speaker, text: string): string {
  return WITH_SYMBOLS.reduce((said, key) => {
    const own = wording?.names?.[key];
    return said.includes(labelOf(key))
      ? said.split(labelOf(key)).join(own && !statesPeriod(own) ? own : nameOf(key))
      : said;
  }, text);
}
