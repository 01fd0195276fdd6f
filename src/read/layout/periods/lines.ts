// Turns hours given per production line into a column of the list: each product gets those of its own line.
import { quote } from "../../cells/grid";
import { Field } from "../../field";
import { InputError } from "../../findings/errors";
import { inWords, timelineKeyOf } from "../../labels/timeline";
import { isLineHeading, isProductHeading } from "../headings";
import { joinedColumn } from "../join/columns";
import { ProductColumns, productColumns, textIn } from "../productColumns";
import { FoundTable } from "../tables";
import { isOfLine } from "./rowKinds";
import { OfLine } from "./stripFields";

/** A table with a row for each line and no products. */
export function lineTableIn({ source, headerRow }: FoundTable): { ofLines: OfLine[]; fields: Field[] } | undefined {
  const header = source.cells[headerRow];
  const keyColumn = header.findIndex(isLineHeading);
  if (keyColumn < 0 || header.some(isProductHeading) || !header.some((cell) => isOfLine(String(cell))))
    return undefined;
  const list = productColumns(source, headerRow, { keyColumn });
  const own = list.fields.filter(
    ({ label, loose }) => !loose && (isOfLine(label) || /per (?:day|week)|shifts/i.test(label)),
  );
  const ofLines = own.flatMap((field) =>
    Array.from({ length: field.count }, (_, row) => ({
      field: { ...joinedColumn(field, 1, () => [row]), isInList: undefined, isJoined: undefined },
      texts: [textIn(list, row, keyColumn)],
    })),
  );
  const why = "it is in a table of lines, and EPQ takes only their hours";
  const fields = list.fields.filter((field) => !own.includes(field));
  return {
    ofLines,
    fields: fields.map((field) => ({
      ...field,
      count: 1,
      isInList: undefined,
      loose: field.loose ?? { standing: "unknown", why },
    })),
  };
}

export function lineColumnOf({ source, headerRow, textColumns, nameColumn }: ProductColumns): number | undefined {
  return textColumns.find((column) => column !== nameColumn && isLineHeading(source.cells[headerRow][column]));
}

const withoutLine = (text: unknown): string => inWords(String(text ?? "")).replace(/^(?:line|machine) (?=.)/, "");

export function fieldsOfLines(ofLines: OfLine[], list: ProductColumns | undefined): Field[] {
  const column = list && lineColumnOf(list);
  const forAll = ({ field }: OfLine): Field => (list && field.rank === 0 ? { ...field, isShared: true } : field);
  if (!list || column === undefined) return ofLines.map(forAll);
  const lines = Array.from({ length: list.endRow - list.firstRow }, (_, row) => withoutLine(textIn(list, row, column)));
  const names = [...new Set(lines)].filter(Boolean).sort((first, second) => second.length - first.length);
  const lineOf = ({ texts }: OfLine): string | undefined =>
    names.find((name) => texts.some((text) => withoutLine(text) === name)) ??
    names.find((name) => ` ${inWords(String(texts[0]))} `.includes(` ${name} `));
  const keyOf = ({ field }: OfLine): string => timelineKeyOf(field.label) ?? field.label;
  return [...new Set(ofLines.map(keyOf))].flatMap((key) => {
    const own = ofLines.filter((each) => keyOf(each) === key);
    if (!own.some(lineOf)) return own.map(forAll);
    const named = own.map(lineOf);
    const lacking = names.find((name) => !named.includes(name));
    const twice = named.find((name, at) => name && named.indexOf(name) < at);
    const { label } = own[0].field;
    const shown = (name: string): string => quote(textIn(list, lines.indexOf(name), column));
    if (twice) throw new InputError(`Give ${quote(label)} once for the line ${shown(twice)}: it has two rows.`);
    if (lacking && key === "hoursAvailable")
      throw new InputError(`Add ${quote(label)} for the line ${shown(lacking)}: the other lines have theirs.`);
    return [
      asColumn(
        own.map(({ field }) => field),
        lines.map((name) => (name ? named.indexOf(name) : -1)),
      ),
    ];
  });
}

/** `chosen` is each product's place among the fields. */
export function asColumn(fields: Field[], chosen: number[]): Field {
  const [first] = fields;
  const of = (row: number): Field | undefined => fields[chosen[row]];
  return {
    ...first,
    rank: 0,
    table: first.table ?? (first.rank || undefined),
    isShared: undefined,
    isInList: true,
    areas: fields.flatMap(({ areas = [] }) => areas),
    count: chosen.length,
    first: chosen.findIndex((at) => fields[at]?.first >= 0),
    at: (row) => of(row)?.at(0) ?? "",
    formatAt: first.formatAt && ((row) => of(row)?.formatAt?.(0)),
    byPeriod: fields.some(({ byPeriod }) => byPeriod)
      ? {
          has: (row) => of(row) !== undefined,
          at: (row, period) => of(row)?.byPeriod?.at(0, period) ?? of(row)?.at(0) ?? "",
          placeOf: (row, period) => of(row)?.byPeriod?.placeOf(0, period) ?? {},
          remarksAt: first.byPeriod?.remarksAt && ((row) => of(row)?.byPeriod?.remarksAt?.(0)),
        }
      : undefined,
  };
}
