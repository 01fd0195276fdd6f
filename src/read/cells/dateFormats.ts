// Excel gives a date or a time as a plain number; only its format tells. The format may be in any language of Excel:
// TT.MM.JJJJ, jj/mm/aaaa, ДД.ММ.ГГГГ. And General may be Standard, Estándar or G/標準.
import { dateOfSerial } from "../../model/dates";

/** A date code is mostly one letter repeated, as in DD or JJJJ. That tells it from a word such as Standard. */
const ONLY_CODES = /^(?:(\p{L})\1+)+$|^\p{L}$|^(?:AM|PM|d?mmm?y+|y+md?)$/iu;

function kindOf(format: string): "date" | "time" | undefined {
  const codes = format
    .split(";")[0]
    .replace(/\[(\p{L})\1?\]/gu, "$1$1")
    .replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|[年月日년월일]/g, " ")
    .replace(/(\p{L})[.,]0+/gu, "$1");
  const words = codes.match(/\p{L}+/gu) ?? [];
  if (words.length === 0 || /[0#?@]/.test(codes) || !words.every((word) => ONLY_CODES.test(word))) return undefined;
  return /^\s*\p{L}{1,2}\s*:/u.test(codes) ? "time" : "date";
}

const kinds = new Map<string, ReturnType<typeof kindOf>>();

/** A date as a Date and a time as text, so that neither is mistaken for an amount. */
export function asShown(value: unknown, format: string): unknown {
  if (typeof value !== "number") return value;
  if (!kinds.has(format)) kinds.set(format, kindOf(format));
  const kind = kinds.get(format);
  if (kind !== "time") return kind ? dateOfSerial(value) : value;
  const minutes = Math.round(value * 1440);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}
