// MRP records down a sheet, each with its own name, inputs and periods, as one list of products.
import { lastOf } from "../../../model/builtIns";
import { Grid, isBlankOrZero } from "../../cells/grid";
import { Source, onlyRows } from "../../cells/source";
import { holdsNumber, isText } from "../../cells/valueReader";
import { Field, hasContent } from "../../field";
import { labelKey } from "../../findings/relabel";
import { likelyInput } from "../../labels/meaning";
import { isScenarioHeading } from "../headings";
import { plainKey } from "../history/datedRows";
import { around } from "./around";
import { Search } from "./datedRows";
import { periodTablesIn } from "./find";
import { between } from "./gridExtent";
import { isDemand } from "./gridColumns";
import { headerAt } from "./header";
import { asColumn } from "./lines";
import { PeriodFields, PeriodTable, remainder } from "./periodTable";
import { Name, labelledName, mayBeName } from "./productName";
import { isSurelyNoProduct } from "./rowKinds";
import { grouped } from "./strips";

/** How far a record's demand may be under its periods. */
const ROWS_TO_DEMAND = 8;

interface Head {
  name: Name;
  nameRow: number;
  demandRow: number;
}

/** The name over the periods: after a label, or else a title, or else in the corner. */
function nameOver(cells: Grid, rows: number[]): Omit<Head, "demandRow"> | undefined {
  const upwards = [...rows].reverse();
  const labelled = upwards.find((row) => labelledName(cells[row]) !== undefined);
  if (labelled !== undefined) return { name: labelledName(cells[labelled])!, nameRow: labelled };
  const textIn = (row: number): unknown => cells[row].find((cell) => !isBlankOrZero(cell));
  const isName = (row: number): boolean => mayBeName(textIn(row)) && !isScenarioHeading(textIn(row));
  const isTitle = (row: number): boolean => cells[row].filter((cell) => !isBlankOrZero(cell)).length === 1;
  const nameRow = upwards.find((row) => isTitle(row) && isName(row)) ?? upwards.slice(0, 1).find(isName);
  return nameRow === undefined ? undefined : { name: String(textIn(nameRow)).trim(), nameRow };
}

/** Undefined if one of the tables of demand has no name. */
function headsIn(cells: Grid): Head[] | undefined {
  const heads: Head[] = [];
  let from = 0;
  for (const [demandRow, line] of cells.entries()) {
    const label = line.find(isText);
    if (!isSurelyNoProduct(label) || !isDemand(label)) continue;
    const near = between(Math.max(from, demandRow - ROWS_TO_DEMAND), demandRow);
    const header = near.reverse().find((row) => headerAt(cells, row));
    if (header !== undefined) {
      const named = nameOver(cells, between(from, header + 1));
      if (!named) return undefined;
      heads.push({ ...named, demandRow });
    }
    if (header !== undefined || heads.length > 0) from = demandRow + 1;
  }
  return heads;
}

/** Each record's rows. What is above the first, or set apart under the last, is for them all. */
function rowsOfRecords(cells: Grid, heads: Head[]): number[][] {
  const isGap = (row: number): boolean => cells[row].every(isBlankOrZero);
  const starts = heads.map(({ nameRow }, at) => {
    const gap =
      at > 0
        ? between(heads[at - 1].demandRow, nameRow)
            .filter(isGap)
            .pop()
        : undefined;
    return gap === undefined || !cells.slice(gap, nameRow).some((line) => line.some(holdsNumber)) ? nameRow : gap + 1;
  });
  // Inputs stand above the names only if they do so in the first record too.
  const lead = heads[1].nameRow - starts[1];
  const hasLead = between(heads[0].nameRow - lead, heads[0].nameRow).every((row) => row >= 0 && !isGap(row));
  const firsts = hasLead ? [heads[0].nameRow - lead, ...starts.slice(1)] : heads.map(({ nameRow }) => nameRow);
  const partsFrom = (from: number, to: number): number[] =>
    between(from + 1, to).filter((row) => isGap(row - 1) && !isGap(row));
  const last = heads.length - 1;
  const parts = partsFrom(heads[last - 1].demandRow, firsts[last]).length;
  const end = partsFrom(lastOf(heads)!.demandRow, cells.length)[parts] ?? cells.length;
  return firsts.map((first, at) => between(first, firsts[at + 1] ?? end));
}

/** The records' fields with one label and unit become a column. */
function asList(names: Name[], records: PeriodFields[][], { isFormula }: Source): PeriodFields {
  const all = records.flatMap((parts, record) => {
    const seen = new Map<string, number>();
    return parts
      .flatMap(({ fields }) => fields)
      .filter((field) => field.byPeriod?.remarksAt || hasContent(field) || field.byPeriod)
      .map((field) => {
        const { label, unit, loose, byPeriod, meaning } = field;
        const what = byPeriod?.remarksAt ? "" : meaning.kind === "input" ? likelyInput(meaning) : labelKey(label);
        const kind = JSON.stringify([what, unit, loose, likelyInput(meaning) === "onOrder" && !byPeriod]);
        seen.set(kind, (seen.get(kind) ?? 0) + 1);
        return { field, record, key: `${kind} ${seen.get(kind)}` };
      });
  });
  const fields = grouped(all, ({ key }) => key).flatMap((own): Field[] => {
    const each = own.map(({ field }) => field);
    if (each[0].loose && !each[0].byPeriod) return each;
    const places = new Map(own.map(({ record }, at) => [record, at]));
    const chosen = names.map((_, record) => places.get(record) ?? -1);
    return [{ ...asColumn(each, chosen), cell: each[0].labelCell, position: undefined }];
  });
  const parts = records.flat();
  const problems = parts.flatMap((part) => part.problems);
  const source = { cells: [["Product"], ...names.map((name) => [name])], isFormula };
  const rows = { headerRow: 0, firstRow: 1, endRow: source.cells.length };
  return {
    fields,
    problems,
    list: { fields, problems, source, nameColumn: 0, textColumns: [0], ...rows },
    ofLines: parts.flatMap(({ ofLines }) => ofLines),
    findings: grouped(
      parts.flatMap(({ findings }) => findings),
      ({ cause }) => cause,
    ).map(([first]) => first),
  };
}

/** Undefined unless the range has several records, each for another product and all with the same periods. */
export function recordsIn(source: Source, search: Search): PeriodTable | undefined {
  const heads = headsIn(source.cells) ?? [];
  const names = heads.map(({ name }) => name);
  if (names.length < 2 || new Set(names.map(plainKey)).size < names.length) return undefined;
  const rows = rowsOfRecords(source.cells, heads);
  const records = rows.map((own) => periodTablesIn(onlyRows(source, own), false, false, search));
  const demands = records.map(({ tables }) => tables.filter(({ hasDemand }) => hasDemand));
  const axis = demands[0][0]?.axis;
  if (!axis || demands.some((own) => own.length !== 1 || String(own[0].axis?.names) !== String(axis.names)))
    return undefined;
  const partsFor = (plan: typeof axis): PeriodFields[][] =>
    records.map(({ tables, rest }) => [...tables.map((table) => table.read(plan)), ...around(rest, 0, [])]);
  const isBand = ({ fields }: PeriodFields): boolean => fields.some((field) => field.isBand);
  if (partsFor(axis).some((parts) => parts.some((part) => part.list || isBand(part)))) return undefined;
  return {
    axis,
    hasDemand: true,
    rest: remainder(source, rows.flat(), [0, Infinity]),
    read: (plan) => asList(names, partsFor(plan), source),
  };
}
