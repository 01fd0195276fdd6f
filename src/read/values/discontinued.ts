// Products that a list marks as no longer ordered.
import { Draft } from "../../model/inputs";
import { quote } from "../cells/grid";
import { ProductColumns } from "../layout/productColumns";
import { DISCONTINUED, YES } from "../vocabulary/today";

/** For each row: its mark in words, if it has one. */
export function discontinuedIn({
  source,
  headerRow,
  firstRow,
  textColumns,
  nameColumn,
  fields,
}: ProductColumns): (row: number) => Draft["discontinued"] {
  const header = source.cells[headerRow];
  const asks = (heading: unknown): boolean => DISCONTINUED.test(String(heading)) && !/date/i.test(String(heading));
  const columns = textColumns.filter(
    (column) =>
      column !== nameColumn &&
      (asks(header[column]) || /status|state|life ?cycle|^active/i.test(String(header[column]))),
  );
  const numbered = fields.filter(({ isInList, label }) => isInList && asks(label));
  return (row) => {
    const marked = numbered.find(({ at }) => Number(at(row)) > 0);
    if (marked) return { by: quote(marked.label) };
    const column = columns.find((each) => {
      const text = String(source.cells[firstRow + row][each] ?? "").trim();
      if (asks(header[each])) return YES.test(text);
      return /^active/i.test(String(header[each])) ? /^(?:no?|false)$/i.test(text) : DISCONTINUED.test(text);
    });
    return column === undefined ? undefined : { by: quote(header[column]) };
  };
}
