// A formula with no range, only labels and values. When it is filled down, each row has the same labels.
import { isBlankOrZero } from "../cells/grid";
import { Source } from "../cells/source";
import { ValueReader } from "../cells/valueReader";
import { Field, fieldOf } from "../field";
import { readLabels } from "../labels/index";
import { splitQuantity } from "../labels/quantities";
import { Tables, withOverrides } from "../layout/index";
import { Overrides, isRange, overriddenName, pairField } from "../layout/overrides";
import { Reading } from "../values/index";
import { Block, blockOf } from "./inputs";

interface Pairs {
  labels: string[];
  values: unknown[];
}

const MOST_REMEMBERED = 200;
const remembered = new Map<string, { reading: Reading; values: unknown[] }>();

const cellOf = (argument: unknown): unknown => (Array.isArray(argument) ? cellOf(argument[0]) : argument);
const isOneCell = (argument: unknown): boolean => !Array.isArray(argument) || !isRange({ cells: argument });

type ReadTables = (tables: Tables, source: Source) => Reading;

export function blockOfPairs(given: Overrides, read: ReadTables): Block {
  const pairs: Pairs = { labels: [], values: [] };
  let next = 0;
  while (next < given.length && isOneCell(given[next])) {
    const label = cellOf(given[next]);
    if (isBlankOrZero(label)) next++;
    else if (typeof label === "string" && next + 1 < given.length && isOneCell(given[next + 1])) {
      pairs.labels.push(label);
      pairs.values.push(cellOf(given[next + 1]));
      next += 2;
    } else break;
  }
  const signature = next === given.length ? signatureOf(pairs) : undefined;
  const known = signature === undefined ? undefined : remembered.get(signature);
  if (known) {
    pairs.values.forEach((value, index) => (known.values[index] = value));
    return blockOf(known.reading, 0);
  }
  const reading = read(...tablesOf(pairs, given.slice(next)));
  if (
    signature !== undefined &&
    reading.problems.length === 0 &&
    !reading.matching.fields.some((field) => field.isJudgedByValue)
  ) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(signature, { reading, values: pairs.values });
  }
  return blockOf(reading, 0);
}

/**
 * A cache key for a reading: the labels, and whether each value is "best", 0 or below 1. A reading depends on nothing
 * else, unless it sets `isJudgedByValue` on a field.
 */
function signatureOf({ labels, values }: Pairs): string | undefined {
  let signature = "";
  for (let index = 0; index < labels.length; index++) {
    const value = values[index];
    if (typeof value !== "number" && value !== "best") return undefined;
    signature += labels[index] + (value === "best" ? "\0b" : value === 0 ? "\0z" : value < 1 ? "\0<" : "\0>");
  }
  return signature;
}

function tablesOf({ labels, values }: Pairs, overrides: Overrides): [Tables, Source] {
  const names = labels.map(overriddenName);
  const quantities = values.map(splitQuantity);
  const valueAt = (index: number): unknown => quantities[index]?.[0] ?? values[index];
  const reader = new ValueReader(values.map((_, index) => valueAt(index)));
  const all = labels.map((label, index) =>
    fieldOf(
      pairField(label, () => valueAt(index), reader),
      [],
      quantities[index]?.[1],
    ),
  );
  const isPart = (field: Field): boolean => readLabels([field])[0].candidates[0]?.role !== undefined;
  // A later pair replaces an earlier one for the same input. Both stay if their periods differ, which tells the
  // calendar, or if they may be two inputs or two parts of a cost.
  const isRepeat = (first: number, second: number): boolean =>
    names[first] === names[second] &&
    (all[first].label === all[second].label || !(isPart(all[first]) || isPart(all[second]))) &&
    all[first].meaning.kind === all[second].meaning.kind &&
    all[first].unit.periods[0] === all[second].unit.periods[0];
  const fields = all.filter((_, index) => !all.some((_other, later) => later > index && isRepeat(index, later)));
  const source = { cells: [values], isFormula: true };
  return [withOverrides({ fields, problems: [] }, overrides, source), source];
}
