// One product with a column for making it and a column for buying it.
import { InputKey } from "../../model/inputs";
import { Position, quote } from "../cells/grid";
import { Source, areaInRange, cellAt, contains, turned, without } from "../cells/source";
import { holdsValue, isText, saysNothing } from "../cells/valueReader";
import { Field, Found, hasContent, isFilled, ownLabelOf, sampleOf } from "../field";
import { InputError } from "../findings/errors";
import { Candidate } from "../labels/guessing";
import { readLabels } from "../labels/index";
import { likelyInput } from "../labels/meaning";
import { DEMANDS, HOLDING_COSTS, LOT_COSTS, UNIT_VALUES } from "../vocabulary/terms";
import { REPEAT, blockFields } from "./block";
import { isBuyHeading, isCaption, isMakeHeading, isScenarioHeading, standingUnder } from "./headings";
import { Loose, WORKINGS, setLoose, wholeOf } from "./loose";

/** Such a table has a few dozen lines. */
const MOST_LINES = 200;

/** What the costs in each column are. */
const MAKE = { perUnit: "unitCost", perLot: "setupCost" } as const;
const BUY = { perUnit: "supplierUnitPrice", perLot: "orderCost" } as const;

/** These belong to the product, whichever column has them. */
const SHARED: InputKey[] = [...DEMANDS, ...HOLDING_COSTS, "price", "workingDays"];
/** The plan has one of each, for made and bought units together. */
const OF_WHOLE_LOT: InputKey[] = ["minLotSize", "maxLotSize", "lotMultiple", "lotSize", "leadTime"];
const ONE_SIDED: Loose = {
  standing: "unknown",
  why: "it holds for one source only, and EPQ takes one such figure for making and buying together, given in both columns",
};

/** Undefined unless the range has a Make and a Buy column (or row), and the Buy one has a price. */
export function makeAndBuy(source: Source): Found | undefined {
  const { rows, columns } = wholeOf(source);
  if (Math.max(rows, columns) > MOST_LINES) return undefined;
  return inColumns(source) ?? inColumns(turned(source));
}

/** A Buy heading, and beside it a Make heading or else any name that is no scenario's. */
function headerOf({ cells }: Source): { headerRow: number; make: number; buy: number } | undefined {
  for (const [headerRow, line] of cells.entries()) {
    const headed = (isHeading: (cell: unknown) => boolean): number[] =>
      [...line.keys()].filter((at) => isHeading(line[at]) && cells.slice(headerRow).some((row) => holdsValue(row[at])));
    const [buy] = headed(isBuyHeading);
    const [make] = [...headed(isMakeHeading), ...headed(mayNamePlant)];
    if (buy !== undefined && make !== undefined) return { headerRow, make, buy };
  }
  return undefined;
}

const mayNamePlant = (cell: unknown): boolean =>
  isText(cell) && ![isBuyHeading, isScenarioHeading, isCaption].some((isHeading) => isHeading(cell));

const gives = ({ fields }: Found, ...keys: InputKey[]): boolean =>
  fields.some((field) => isFilled(field) && keys.includes(inputOf(field)?.key as InputKey));

function inColumns(source: Source): Found | undefined {
  const header = headerOf(source);
  if (!header) return undefined;
  const { headerRow, make, buy } = header;
  const [made, bought] = [blockOf(source, make, buy), blockOf(source, buy, make)];
  if (!made || !bought) return undefined;
  // A heading such as "Leeds" is the Make column if only it has a rate, and the other has its own order cost. That
  // rules out a scenario such as "Supplier delay".
  const isPlant = gives(made, "rate") && !gives(bought, "rate") && gives(bought, ...LOT_COSTS);
  if (!isPlant && !isMakeHeading(source.cells[headerRow][make])) return undefined;

  const otherOf = (field: Field, { fields }: Found): Field | undefined =>
    fields.find((other) => hasContent(other) && isSamePlace(other.labelAt, field.labelAt));
  const own = made.fields.filter((field) => hasContent(field) || !otherOf(field, bought));
  const theirs = bought.fields.filter((field) =>
    field.labelAt ? hasContent(field) : own.every(({ label }) => label !== field.label),
  );
  const above = areaInRange(source, { ...wholeOf(source), rows: headerRow + 1 });
  const isAbove = ({ labelAt }: Field): boolean => !labelAt || contains(above, labelAt);
  const fields = [
    ...own.map((field) => (isAbove(field) ? field : asMade(field, otherOf(field, bought)))),
    ...theirs.flatMap((field) =>
      isAbove(field) && !otherOf(field, made) ? field : asBought(field, otherOf(field, made)),
    ),
  ];
  // A sheet that splits the supply itself holds cases to compare, not two sources to choose from.
  const splits = (field: Field): boolean => {
    const [key, other] = [inputOf(field)?.key, otherOf(field, made)];
    return (
      isFilled(field) && (key === "outsourcedShare" || (key === "demand" && !!other && !isSameValue(field, other)))
    );
  };
  const hasPrice = fields.some((field) => field.isBought && likelyInput(field.meaning) === BUY.perUnit);
  return hasPrice && ![...own, ...theirs].some(splits) ? { fields, problems: made.problems } : undefined;
}

/** The range as if it had only one of the two columns, with "n/a" there as a blank. */
function blockOf(source: Source, column: number, other: number): Found | undefined {
  const blanks = source.cells.flatMap((line, row) => (saysNothing(line[column]) ? [cellAt({ row, column })] : []));
  try {
    return blockFields(without(source, { ...wholeOf(source), column: other, columns: 1 }, ...blanks), false);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const isSamePlace = (first?: Position, second?: Position): boolean =>
  Boolean(first && second && first.row === second.row && first.column === second.column);

const timeOf = ({ unit }: Field): string => [unit.duration?.period, ...unit.periods].join();

const isSameValue = (first: Field, second: Field): boolean =>
  (first.at(0) === second.at(0) || sampleOf(first) === sampleOf(second)) && timeOf(first) === timeOf(second);

/** Its likeliest input, before the rest of the sheet is known. A bare price that differs by source is a cost. */
function inputOf(field: Field, other?: Field): Pick<Candidate, "key" | "role"> | undefined {
  const { meaning } = field;
  if (meaning.kind !== "term") {
    const [best] = readLabels([field])[0].candidates;
    return best && (best.strength === "named" || best.strength === "likely") ? best : undefined;
  }
  const key = likelyInput(meaning);
  // A bare "Fixed cost" is as often per year as per lot, so it is left to the usual matching.
  const { concepts, objects } = field.meaning.phrase;
  if (concepts.includes("fixed") && objects.length === 0) return undefined;
  const isCost = key === "price" && !(other && isSameValue(field, other));
  return key && { key: isCost ? "unitCost" : key, role: meaning.term.role };
}

/** Undefined if it is no cost of a unit or of a lot. */
function asCost(field: Field, other: Field | undefined, side: typeof MAKE | typeof BUY): Field | undefined {
  const input = hasContent(field) && field.amongResults !== "headed" ? inputOf(field, other) : undefined;
  const key = input && (UNIT_VALUES.includes(input.key) ? side.perUnit : LOT_COSTS.includes(input.key) && side.perLot);
  if (!key) return undefined;
  const { unit, phrase } = field.meaning;
  return { ...field, meaning: { kind: "input", key, isNamed: true, unit, phrase }, role: input.role };
}

function asMade(field: Field, bought: Field | undefined): Field {
  const key = inputOf(field)?.key;
  // A line below the table, such as "Supplier price", may have its value in this column.
  if (!bought && (key === BUY.perUnit || key === BUY.perLot)) return field;
  const isOneSided = key && isFilled(field) && OF_WHOLE_LOT.includes(key) && !(bought && isSameValue(field, bought));
  return isOneSided ? setLoose(field, ONE_SIDED) : (asCost(field, bought, MAKE) ?? field);
}

function asBought(field: Field, made: Field | undefined): Field[] {
  // Only the made figure keeps the label's cell, so that one relabelling settles both figures.
  const named = (each: Field): Field => {
    const label = each.loose ? `The ${quote(ownLabelOf(field))} for buying` : `${ownLabelOf(field)} (buy)`;
    return made ? { ...each, label, ownLabel: undefined, labelAt: undefined } : each;
  };
  const cost = asCost(field, made, BUY);
  if (cost) return [named({ ...cost, isBought: true })];
  const key = inputOf(field)?.key;
  const isShared = key ? SHARED.includes(key) : readLabels([field])[0].candidates.length === 0;
  if (!made && isShared) return [field];
  // "2% over 500" is no number, but it must not pass in silence.
  if (!isFilled(field) && !(key && /\d/.test(String(field.at(0))))) return made ? [] : [field];
  if (field.meaning.kind === "comment" || (made && isSameValue(field, made))) return [named(setLoose(field, REPEAT))];
  const mayMatter = field.amongResults !== "headed" && (key || standingUnder(field.label).standing === "unknown");
  return [named(setLoose(field, mayMatter ? ONE_SIDED : WORKINGS))];
}
