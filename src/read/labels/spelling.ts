import { distance } from "fastest-levenshtein";
import { remembered } from "./remembered";

// prettier-ignore
const GREEK: Record<string, string> = { γ: "gamma", β: "beta", ξ: "xi", π: "pi", ζ: "zeta", σ: "sigma", ß: "ss" };

/** Without accents or Greek letters, in its own letter case. */
export function plainLetters(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[γβξπζσß]/giu, (letter) => GREEK[letter.toLowerCase()] ?? letter);
}

/** A name without its case, spacing or punctuation. Only P and p differ by case alone. */
export const squash = remembered((text): string => {
  const letters = plainLetters(text).replace(/[^\p{L}\p{N}]+/gu, "");
  return letters === "P" ? letters : letters.toLowerCase().replace(/(min|max)imum/g, "$1");
});

/** Whether `typed` may be a typo for `meant`. A short word with one letter changed is more likely another word. */
export function isSlipFor(typed: string, meant: string): boolean {
  if (typed === meant || typed[0] !== meant[0] || Math.abs(typed.length - meant.length) > 2) return false;
  const edits = distance(typed, meant);
  const isSwap = edits === 2 && [...typed].sort().join() === [...meant].sort().join();
  if (isSwap || (edits === 1 && (typed.length !== meant.length || typed.length > 4 || /\d/.test(typed)))) return true;
  return edits === 2 && meant.length >= 9;
}

/** The choice that the text is most likely a typo for. */
export function nearest<T>(text: string, choices: ReadonlyMap<string, T>): T | undefined {
  const typed = squash(text.slice(0, 120).split(/[([]/)[0]);
  const slips = [...choices.keys()].filter((spelling) => isSlipFor(typed, spelling));
  return choices.get(slips.sort((first, second) => distance(typed, first) - distance(typed, second))[0]);
}
