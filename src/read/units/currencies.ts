import { INPUTS, labelOf } from "../../model/inputs";
import { isFilled } from "../field";
import { StatedUnit, phraseOf } from "../labels/phrase";
import { Match, Matching, isInForce } from "../matching/matching";

type Currency = StatedUnit["currencies"][number];

const known = new Map<string, Currency>();

/** A sign that the vocabulary lacks counts as a currency of its own. */
export function currencyOf(text: string): Currency {
  if (!known.has(text)) known.set(text, phraseOf(text).unit.currencies[0] ?? { text, codes: [text] });
  return known.get(text)!;
}

/** Narrows down the one currency that a product's amounts can all be in. */
export class CurrencyCheck {
  private codes: string[] | undefined;
  private witness = "";

  constructor(from?: CurrencyCheck) {
    this.codes = from?.codes;
    this.witness = from?.witness ?? "";
  }

  /** Returns what is wrong, if this amount cannot be in the same currency as those before it. */
  add({ key }: Match, { text, codes }: Currency): string | undefined {
    const shared = this.codes ? this.codes.filter((code) => codes.includes(code)) : codes;
    const claim = (): string => `${labelOf(key)} is in ${codes.length === 1 ? codes[0] : text.toUpperCase()}`;
    if (shared.length === 0)
      return `${claim()}, but ${this.witness}. Give all in one currency: convert one, and its unit.`;
    if (shared.length !== this.codes?.length) [this.codes, this.witness] = [shared, claim()];
    return undefined;
  }
}

export function checkCurrencies(matching: Matching): void {
  const check = new CurrencyCheck();
  for (const match of matching.matches.filter(
    (each) => isInForce(each, matching.matches) && INPUTS[each.key].unit.money && isFilled(each.field),
  )) {
    const [problem] = match.unit.currencies.flatMap((currency) => check.add(match, currency) ?? []);
    if (problem) matching.refuse(match, problem);
  }
}
