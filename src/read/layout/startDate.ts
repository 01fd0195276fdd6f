// The date of the stock, where it stands alone by a list or in its title: "Stock as of 20 Dec 2026".
import { isBlankOrZero } from "../cells/grid";
import { Source, addressOnSheet, cellAt } from "../cells/source";
import { ValueReader, isText } from "../cells/valueReader";
import { Field, fieldOf, hasContent, placed } from "../field";
import { meaningOf } from "../labels/meaning";
import { todayKindOf } from "../labels/today";
import { stampOf } from "./history/stamps";

const ROWS_AT_EACH_END = 30;
const IN_TITLE = /(?:^|\b(?:stock|inventory)\b.*\b)as (?:of|at|on)\b:?\s*(.+)/i;

export function withStartDate(fields: Field[], source: Source): Field[] {
  if (fields.some((field) => todayKindOf(field.label) === "date" && hasContent(field))) return fields;
  const { cells } = source;
  for (let row = 0; row < cells.length; row++) {
    if (row === ROWS_AT_EACH_END) row = Math.max(row, cells.length - ROWS_AT_EACH_END);
    for (const [column, text] of cells[row].entries()) {
      if (!isText(text)) continue;
      const beside = cells[row].slice(column + 1, column + 3).find((cell) => !isBlankOrZero(cell));
      const date = todayKindOf(text) === "date" ? beside : IN_TITLE.exec(text)?.[1];
      if (stampOf(date)?.kind !== "date") continue;
      const at = { row, column };
      const place = { ...placed(source, at, cellAt(at)), cell: addressOnSheet(source, at) };
      const label = date === beside ? text : "Start date";
      const values = { count: 1, at: () => date, reader: new ValueReader([], source) };
      return [
        ...fields,
        fieldOf({
          ...place,
          label,
          ownLabel: date === beside ? place.ownLabel : undefined,
          meaning: meaningOf(label),
          rank: 0,
          isShared: true,
          ...values,
        }),
      ];
    }
  }
  return fields;
}
