// A band of a price list in words: "400-799", "less than 1,000", "2000 and above".
import { isDate } from "../../cells/numberText";
import { BAND_WORDS } from "../../vocabulary/headings";

/** The band starts at `from` and ends just short of `below`. If either is missing, the neighbouring band gives it. */
export interface Band {
  from?: number;
  below?: number;
  /** "Over 100" starts at 101, unless the band before is "under 100". */
  isOver?: boolean;
  /** The band's width, as in "the next 200". */
  size?: number;
}

const NUMBER = /\d{1,3}(?:[,.' ]\d{3})+(?!\d)|\d+(?:\.\d+)?/g;

export function bandOf(cell: unknown): Band | undefined {
  if (typeof cell === "number") return { from: cell };
  if (typeof cell !== "string" || cell.length > 100 || cell.includes("%") || isDate(cell)) return undefined;
  const text = cell.replace(/^\s*(?:tier|level|band|range|break)\s*\d\s*[:(-]/i, "");
  const [first, second, third] = (text.match(NUMBER) ?? []).map((digits) =>
    Number(digits.replace(/[,.' ](?=\d{3})/g, "")),
  );
  if (first === undefined || third !== undefined) return undefined;
  const shape = text.replace(NUMBER, "#");
  const says = (words: keyof typeof BAND_WORDS): boolean => BAND_WORDS[words].test(shape);
  if (second !== undefined)
    return second > first
      ? { from: first, below: says("below") ? second : second + 1, isOver: says("over") }
      : undefined;
  if (says("from")) return { from: first };
  if (says("upTo")) return { below: first + 1 };
  if (says("below")) return { below: first };
  if (says("over")) return { from: first, isOver: true };
  if (says("next")) return { size: first };
  return says("bare") ? { from: first } : undefined;
}

/**
 * The least quantity of each band, or undefined unless they rise. After "up to 100" an all-units price starts at 101,
 * while an incremental one is for whatever lies beyond 100.
 */
export function leastQuantities(bands: Band[], isIncremental = false): number[] | undefined {
  let end: number | undefined;
  const least = bands.map(({ from, below, isOver, size }) => {
    const start = from === undefined ? (end ?? 0) : isOver && end !== from ? from + 1 : from;
    end = below ?? (size && start + size);
    return isIncremental && (isOver || from === undefined) && start % 10 === 1 ? start - 1 : start;
  });
  return least.every((value, index) => index === 0 || value > least[index - 1]) ? least : undefined;
}
