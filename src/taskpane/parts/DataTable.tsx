import { ReactElement } from "react";
import { transpose } from "../../read";
import { looksOf, shownAs } from "../../reports/looks";
import { Section } from "../../reports/report";
import { Speaker } from "../../results/wording";

const MOST_ROWS = 100;
const MOST_COLUMNS = 16;
/** The columns that fit the pane without scrolling. */
const FITTING_COLUMNS = 4;
/** In characters. A longer one would take three lines of a wide table's first column. */
const LONG_LABEL = 18;

export function DataTable({ wording, ...section }: Section & Speaker): ReactElement {
  const { heading, table, isTotal } = section;
  const start = table.slice(0, MOST_ROWS + 1).map((row) => row.slice(0, MOST_COLUMNS));
  const isCut = table.length > start.length || table[0].length > start[0].length;
  const lookAt = looksOf({ ...section, table: start });
  const shown = start.map((cells, row) =>
    cells.map((cell, column) => ({
      text: typeof cell === "number" ? shownAs(lookAt(row, column), cell, { wording }) : cell,
      isNumber: typeof cell === "number",
    })),
  );
  // Turn a wide, short table on its side, but not if its corner cell names the rows: that would then be wrong.
  const isTurned =
    start[0].length > FITTING_COLUMNS && start.length <= FITTING_COLUMNS && start[0][0] === "" && !isTotal;
  const [header, ...rows] = isTurned ? transpose(shown) : shown;
  const alignment = header.map((_, column) =>
    column > 0 && (isTurned || rows.some((row) => row[column].isNumber)) ? "number" : undefined,
  );
  const wide = rows.some(([{ text }]) => text.length > LONG_LABEL) ? "wide long-labels" : "wide";
  return (
    <>
      <div className="scroller" role="group" aria-label={heading} tabIndex={0}>
        <table className={header.length > FITTING_COLUMNS ? wide : isTurned ? "turned" : undefined}>
          <thead>
            <tr>
              {header.map(({ text }, column) =>
                text === "" ? (
                  <td key={column} />
                ) : (
                  <th key={column} scope="col" className={alignment[column]}>
                    {text}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map(
              ([label, ...cells], row) =>
                cells.some(({ text }) => text !== "") && (
                  <tr key={row} className={isTotal?.(row + 1) ? "total" : undefined}>
                    {label.text === "" ? <td /> : <th scope="row">{label.text}</th>}
                    {cells.map(({ text }, column) => (
                      <td key={column} className={alignment[column + 1]}>
                        {text}
                      </td>
                    ))}
                  </tr>
                ),
            )}
          </tbody>
        </table>
      </div>
      {isCut && <p className="hint">This is the start of the table. Write to sheet gives all of it.</p>}
    </>
  );
}
