import { CARBON_COSTS, statedCarbonPrice } from "../../model/carbon";
import { InputKey, isParameter } from "../../model/inputs";
import { choiceIn } from "../cells/choices";
import { Grid, errorText, isBlank, isBlankOrZero, quote, widthOf } from "../cells/grid";
import { withMergesFilled } from "../cells/merges";
import { Source, turned } from "../cells/source";
import { holdsValue, isText } from "../cells/valueReader";
import { InputError, refuseIfTooMany } from "../findings/errors";
import { overridesIn } from "../findings/ledger";
import { inputNamed, isComment, meaningOf } from "../labels/meaning";
import { splitQuantity } from "../labels/quantities";
import { takePriceBands } from "../layout/bands/priceBands";
import { blockFields, keysOrGuesses } from "../layout/block";
import { isBaseCaseHeading, isCaption, isNameHeading, isRemarkHeading, isSideCaseHeading } from "../layout/headings";
import { isYear, kindHeaded } from "../layout/history/stamps";
import { Tables, trimmed, withOverrides } from "../layout/index";
import { KeyGrid } from "../layout/labelColumns";
import { layoutOf } from "../layout/orientation";
import { Overrides } from "../layout/overrides";
import { columnsWithValues, linesOfInputs } from "../layout/valueColumns";
import { Reading } from "../values/index";
import { Block, blockOf } from "./inputs";

export interface Scenario {
  name: string | number;
  /** The base is the first scenario, unless that is a side case such as Downside and a complete Base follows. */
  isBase: boolean;
  block: Block;
}

/** Reports compare the other scenarios with the first one. */
export const baseFirst = (scenarios: Scenario[]): Scenario[] => [
  ...scenarios.filter(({ isBase }) => isBase),
  ...scenarios.filter(({ isBase }) => !isBase),
];

const MOST_SCENARIOS = 200;

/** Labels with a column of values for each scenario, or the same turned on its side. A blank takes the base's value. */
export function scenariosIn(
  given: Source,
  overrides: Overrides,
  read: (tables: Tables, source: Source) => Reading,
): Scenario[] {
  const { rest, fields: bands } = takePriceBands(withMergesFilled(given), 0);
  const source = layoutOf(rest.cells).kind === "down" ? rest : turned(rest);
  const { cells } = source;
  const keys = keysOrGuesses(cells);
  const inputLines = linesOfInputs(cells, keys);
  const filled = scenarioColumns(cells, keys);
  const headerRow = headerRowOf(cells, keys, filled);
  const header = cells[headerRow] ?? [];
  const isEmptyScenario = (column: number): boolean =>
    column > filled[0] &&
    isText(header[column]) &&
    !isRemarkHeading(header[column]) &&
    !isComment(String(header[column])) &&
    inputLines.every((line) => isBlankOrZero(line[column]));
  const columns = Array.from({ length: widthOf(cells) }, (_, column) => column).filter(
    (column) => filled.includes(column) || isEmptyScenario(column),
  );
  if (columns.length < 2) {
    throw new InputError("Give a column of values for each scenario beside the labels: the range has fewer than two.");
  }
  refuseIfTooMany(columns.length, "scenarios", MOST_SCENARIOS);

  // One true blank shows that this Excel does not send blanks as 0.
  const zeroIsBlank = Boolean(source.isFormula) && !cells.some((line) => line.some(isBlank));
  const mayBeZero = (line: readonly unknown[]): boolean =>
    line.some((cell) => isText(cell) && meaningOf(cell).unit.mayBeZero);
  const takesBase = (line: readonly unknown[], column: number): boolean =>
    isBlank(line[column]) || (line[column] === 0 && zeroIsBlank && !mayBeZero(line));
  const isWhole = (column: number): boolean =>
    inputLines.every((line) => !takesBase(line, column) || takesBase(line, columns[0]));
  const headedBase = columns.find((column) => isBaseCaseHeading(header[column]) && isWhole(column));
  const baseColumn = isSideCaseHeading(header[columns[0]]) ? (headedBase ?? columns[0]) : columns[0];

  const scenarios = columns.map((column, index): Scenario => {
    const only = <T>(rows: readonly (readonly T[] | undefined)[], gap: T): T[][] =>
      cells.map((line, row) =>
        Array.from({ length: line.length }, (_, at) => {
          if (!columns.includes(at)) return rows[row]?.[at] ?? gap;
          return at === column && row > headerRow ? (rows[row]?.[takesBase(line, at) ? baseColumn : at] ?? gap) : gap;
        }),
      );
    const own = {
      ...source,
      cells: only<unknown>(cells, zeroIsBlank ? 0 : ""),
      formats: source.formats && only(source.formats, undefined),
    };
    const { fields, problems } = blockFields(trimmed(own), false);
    const block = blockOf(read(withOverrides({ fields: [...fields, ...bands], problems }, overrides, own), own), 0);
    const zeroed = inputLines.some(
      (line) => line[column] === 0 && takesBase(line, column) && isValue(line[baseColumn]),
    );
    if (zeroed) block.notes.push(`A 0 is taken for a blank, because Excel sends them alike. For a true 0, type '0.`);
    block.notes.push(...overridesIn(block.reading));
    const heading = header[column];
    const isHeaded = !isBlankOrZero(heading);
    const name = typeof heading === "number" ? heading : typeof heading === "string" ? heading.trim() : quote(heading);
    return {
      name: isHeaded ? name : index === 0 ? "Base" : `Scenario ${index + 1}`,
      isBase: column === baseColumn,
      block,
    };
  });
  // A scenario that changes only the carbon price keeps the tonnes of the base.
  const base = baseFirst(scenarios)[0].block.draft;
  for (const { draft } of scenarios.map(({ block }) => block)) {
    if (base.carbonPrice && CARBON_COSTS.every((key) => draft[key] === base[key]))
      draft.carbon = { statedAt: statedCarbonPrice(base) };
  }
  return scenarios;
}

/**
 * The columns in which some input has a value. If there are fewer than two, those in which any labelled row has one.
 */
function scenarioColumns(cells: Grid, keys: KeyGrid): number[] {
  const withKeys = (keyOf: (label: string) => InputKey | undefined): number[] => {
    const wider = keys.map((line, row) => {
      const at = cells[row].findIndex(isText);
      const label = String(cells[row][at]);
      return at < 0 || line.some(Boolean) || isCaption(label) ? line : Object.assign([...line], { [at]: keyOf(label) });
    });
    return columnsWithValues(cells, wider, isValue);
  };
  const ofInputs = withKeys(inputNamed);
  return ofInputs.length > 1 ? ofInputs : withKeys(() => "demand");
}

function isValue(cell: unknown): boolean {
  return holdsValue(cell) || cell === "0" || Boolean(errorText(cell) ?? splitQuantity(cell));
}

/**
 * The row of scenario names, above the first row of values; −1 if there is none. A row holds values if it has a number,
 * or belongs to an input that takes a word. But years may be names, and so may numbers that have no label or only a
 * caption.
 */
function headerRowOf(cells: Grid, keys: KeyGrid, columns: number[]): number {
  const filledIn = (row: number): unknown[] =>
    columns.map((column) => cells[row][column]).filter((cell) => !isBlankOrZero(cell));
  const isCaptioned = (row: number): boolean => {
    const label = cells[row].slice(0, columns[0]).find(isText);
    return !label || isCaption(label) || isNameHeading(label) || Boolean(kindHeaded(label));
  };
  const isOfInput = (row: number): boolean => keys[row].slice(0, columns[0]).some(Boolean);
  const holdsValues = (row: number): boolean => {
    const own = filledIn(row);
    const takesWord = keys[row].slice(0, columns[0]).some((key) => key && !isParameter(key));
    if (keys[row].some(Boolean))
      return own.some((cell) => takesWord || isValue(cell) || keys[row].some((key) => choiceIn(cell, key)));
    return own.some(isValue) && !isCaptioned(row) && !(own.length > 1 && own.every(isYear));
  };
  const namesEach = (row: number): boolean => new Set(filledIn(row)).size === columns.length;
  const rows = [...cells.keys()];
  const above = rows.slice(0, Math.max(rows.findIndex(holdsValues), 0)).filter((row) => filledIn(row).length > 0);
  // Text such as "tbc" or "EUR" in the first row below a header is that row's value, not a new header.
  const sure = above.filter((row) => isCaptioned(row) && !isOfInput(row) && new Set(filledIn(row)).size > 1);
  const possible = above.filter(
    (row) => namesEach(row) || (!isOfInput(row) && (isCaptioned(row) || new Set(filledIn(row)).size > 1)),
  );
  return sure.pop() ?? possible.pop() ?? -1;
}
