import iconv from "iconv-lite";
import Papa from "papaparse";
import { InputError, Source, inputNamed } from "../read";

/** In a tie the first wins. The comma is last, because it is also part of numbers and names. */
const SEPARATORS = ["\t", ";", "|", ","];

/**
 * Text in the encoding that is given, marked or evident. A Windows code page is not marked, so `warn` says it was
 * assumed.
 */
export function decode(bytes: Buffer, encoding: string | undefined, warn: (message: string) => void): string {
  if (encoding !== undefined) {
    if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding);
    throw new InputError(
      `--encoding is "${encoding}", which is not known. Use a name such as utf-8, windows-1251 or shift_jis.`,
    );
  }
  const mark = bytes.subarray(0, 4).toString("hex");
  if (mark === "fffe0000" || mark === "0000feff") return iconv.decode(bytes, "utf-32");
  // Without a mark, UTF-16 shows in the zero half of every Latin letter.
  const start = bytes.subarray(0, 200);
  if (/^(fffe|feff)/.test(mark) || start.filter((byte) => byte === 0).length > start.length / 8)
    return iconv.decode(bytes, "utf-16");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    warn("The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give --encoding.");
    return iconv.decode(bytes, "windows-1252");
  }
}

export function parseDelimited(whole: string): Source {
  // Windows may end a file with Ctrl-Z, and files joined by hand may mix line ends.
  const [, declared, text] = /^(?:"?sep=(.)"?\n)?([^]*)$/i.exec(whole.replace(/\r\n?/g, "\n").replace(/\cZ$/, ""))!;
  const delimiter = declared ?? likeliestSeparator(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const [error] = errors;
  if (error)
    throw new InputError(
      `Row ${(error.row ?? 0) + 1} has a quotation mark that is not closed or not doubled. Correct it.`,
    );
  // Excel uses semicolons where the decimal mark is a comma, but other programs use them anywhere, so they settle
  // nothing.
  const whenUnsettled = delimiter === "," ? "." : delimiter === ";" ? "refuse" : undefined;
  return { cells: data, origin: { row: 0, column: 0 }, whenUnsettled };
}

/** The separator that sets the most input labels apart, or else the one that gives the most consistent table. */
function likeliestSeparator(text: string): string {
  const trials = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, 50_000), { delimiter, newline: "\n", preview: 200 });
    const rows = data.filter((row) => row.length > 1);
    const labels = new Set(rows.flat().filter((cell) => !/[\t;|]|,\S/.test(cell) && inputNamed(cell))).size;
    return {
      delimiter,
      labels,
      fit: consistency(delimiter === "," ? rows.filter((row) => !isSplitInNumbers(row)) : rows),
    };
  }).filter(({ fit }) => fit > 0);
  // One label may be chance, as in the name "Bolt, D".
  const settling = (labels: number): number => (labels > 1 ? labels : 0);
  trials.sort((a, b) => settling(b.labels) - settling(a.labels) || b.fit - a.fit || b.labels - a.labels);
  return trials[0]?.delimiter ?? ",";
}

/** Each row that was split counts, and counts again if it has the usual number of cells. */
function consistency(rows: string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return rows.length + Math.max(0, ...counts.values());
}

/** Whether a row with another separator was split only at what may be decimal commas. */
function isSplitInNumbers(row: string[]): boolean {
  const joinsDigits = (cell: string, index: number): boolean => /\d$/.test(row[index]) && /^\d/.test(cell);
  return row.some((cell) => /[\t;|]/.test(cell)) && row.slice(1).every(joinsDigits);
}
