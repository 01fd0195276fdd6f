import { InputKey, isDuration, labelOf } from "../../model/inputs";
import { isChoiceWord } from "../cells/choices";
import { Grid, errorText, isBlankOrZero, quote, widthOf } from "../cells/grid";
import { holdsValue, isText } from "../cells/valueReader";
import { Meaning, isComment, isKnownMatter, isSlip, likelyInput, meaningOf, namedInput } from "../labels/meaning";
import { squash } from "../labels/spelling";
import { goesWith, looksLikeSymbol, symbolIn } from "../labels/symbols";
import { isRemarkHeading } from "./headings";

/** What one line (a block's row, or a table's column) is labelled as. `at` is the label's place in the line. */
export type LineLabel =
  { kind: "label"; meaning: Meaning; at: number } | { kind: "broken"; message: string; at: number } | { kind: "none" };

export type KeyGrid = (InputKey | undefined)[][];

/** The input that each cell names, if any. A vague word, which may be a heading, counts only if no cell is clearer. */
export function namedInputs(lines: Grid): KeyGrid {
  const meanings = lines.map((line) =>
    Array.from(line, (cell) => (isText(cell) && !isChoiceWord(cell) ? meaningOf(cell) : undefined)),
  );
  const keysIf = (keyOf: (meaning: Meaning) => InputKey | undefined): KeyGrid =>
    meanings.map((line) => line.map((meaning) => meaning && keyOf(meaning)));
  const sure = keysIf((meaning) => (meaning.kind === "term" && meaning.term.vague ? undefined : namedInput(meaning)));
  const exact = sure.some((line) => line.some(Boolean)) ? sure : keysIf(namedInput);
  // Only a line with no exact name gets a guess. Otherwise its description could compete with its label.
  const guessed = keysIf((meaning) => (meaning.kind === "unnamed" ? likelyInput(meaning) : undefined));
  return exact.map((line, index) => {
    const isNamed = line.some(Boolean) || meanings[index].some((meaning) => meaning?.kind === "term");
    const first = isNamed ? -1 : guessed[index].findIndex(Boolean);
    return line.map((key, column) => (column === first ? guessed[index][column] : key));
  });
}

/** Like `namedInputs`, but skips columns of units and notes, where "h" is hours and not the holding cost. */
export function keysOf(lines: Grid): KeyGrid {
  const keys = namedInputs(lines);
  for (const column of columnsHeaded(lines, keys, isRemarkHeading)) for (const line of keys) line[column] = undefined;
  return keys;
}

/** The columns with such a heading above the first value. */
export function columnsHeaded(lines: Grid, keys: KeyGrid, isSuch: (cell: unknown) => boolean): number[] {
  const firstInput = lines.findIndex((line, index) => keys[index].some(Boolean) && line.some(holdsValue));
  const headers = firstInput < 0 ? [] : lines.slice(0, firstInput);
  // A lone "Note:" is a remark of its own, not the head of a column.
  const isHeader = (line: readonly unknown[]): boolean => line.filter((cell) => !isBlankOrZero(cell)).length > 1;
  const last = headers.filter((line) => isHeader(line) && line.some(isSuch)).pop() ?? [];
  const distinctKeys = (column: number): number => new Set(keys.map((line) => line[column])).size;
  const columns = Array.from({ length: widthOf(lines) }, (_, column) => column);
  const most = Math.max(...columns.map(distinctKeys));
  return columns.filter((column) => isSuch(last[column]) && (most <= 1 || distinctKeys(column) < most));
}

/** Whether two cells of a line could name the same input. */
export function agree(line: readonly unknown[], keys: KeyGrid[number], first: number, second: number): boolean {
  const fits = (symbol: number, name: number): boolean =>
    looksLikeSymbol(String(line[symbol])) &&
    !symbolIn(String(line[name])) &&
    goesWith(String(line[symbol]), keys[name]!);
  return keys[first] === keys[second] || fits(first, second) || fits(second, first);
}

/**
 * Labels each line. The column that names the most inputs is trusted, with any column that mostly agrees with it
 * (symbols beside names). Other text, such as a section called "Demand", counts only where those are empty.
 */
export function labelLines(lines: Grid, keys: KeyGrid): LineLabel[] {
  const columns = Array.from({ length: widthOf(lines) }, (_, column) => column);
  const counts = columns.map((column) => new Set(keys.map((line) => line[column]).filter(Boolean)).size);
  const main = counts.indexOf(Math.max(...counts));
  const vote = (column: number, index: number): number =>
    keys[index][column] && keys[index][main] ? (agree(lines[index], keys[index], column, main) ? 1 : -1) : 0;
  const agreesWithMain = (column: number): boolean => lines.reduce((sum, _, index) => sum + vote(column, index), 0) > 0;
  const trusted = [main, ...columns.filter((column) => column !== main && agreesWithMain(column))];
  return lines.map((line, index) => labelOfLine(line, keys[index], trusted));
}

function labelOfLine(line: readonly unknown[], keys: KeyGrid[number], trusted: number[]): LineLabel {
  const [main] = trusted;
  const labelAt = (at: number, meaning = meaningOf(String(line[at]))): LineLabel => ({ kind: "label", meaning, at });
  const texts = Array.from(line.keys()).filter((column) => isText(line[column]));
  const labels = trusted.filter((column) => texts.includes(column));
  const first = texts[0] <= main || labels.length === 0 ? texts.slice(0, 1) : [];
  const comment = [...labels, ...first].find((column) => isComment(String(line[column])));
  if (comment !== undefined) return labelAt(comment);

  const length = (column: number): number => squash(String(line[column])).length;
  const named = (labels.length > 0 ? labels : texts)
    .filter((column) => keys[column])
    .sort((a, b) => length(b) - length(a));
  const [at] = named;
  if (at === undefined) {
    const error = errorText(line[main]);
    if (error) return { kind: "broken", message: `A label is the error ${error}. Correct that cell.`, at: main };
    const wordy = (labels.length > 0 ? labels : texts).find((column) => !looksLikeSymbol(String(line[column])));
    const slip = labels.find((column) => isSlip(meaningOf(String(line[column]))));
    const described = looksLikeSymbol(String(line[labels[0]])) ? describing(line, texts, labels[0], true) : undefined;
    const chosen = slip ?? wordy ?? described ?? labels[0] ?? texts[0];
    return chosen === undefined ? { kind: "none" } : labelAt(chosen);
  }

  const rival = named.find((other) => !agree(line, keys, at, other));
  if (rival !== undefined) {
    const message = `${quote(line[at])} means ${labelOf(keys[at]!)}, but ${quote(line[rival])} beside it means ${labelOf(keys[rival]!)}. Correct one of them.`;
    return { kind: "broken", message, at };
  }
  // A name and its symbol in two cells mean what they would in one.
  const symbol = named.slice(1).find((column) => symbolIn(String(line[column])));
  if (symbol !== undefined) return labelAt(at, meaningOf(`${line[at]} (${line[symbol]})`));
  const description = length(at) <= 2 ? describing(line, texts, at, false) : undefined;
  return labelAt(description ?? at);
}

/** The text just before a short symbol, if the vocabulary knows it for something else: "Stockout cost", then "p". */
function describing(
  line: readonly unknown[],
  texts: number[],
  symbolAt: number,
  orAnyInput: boolean,
): number | undefined {
  const before = texts.filter((column) => column < symbolAt).pop();
  const meaning = before === undefined ? undefined : meaningOf(String(line[before]));
  if (!meaning || (orAnyInput && meaning.kind === "term")) return before;
  const key = namedInput(meaning);
  const isElse = key ? isDuration(key) : isKnownMatter(meaning);
  return isElse ? before : undefined;
}
