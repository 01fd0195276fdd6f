import { isBlankOrZero, widthOf } from "../cells/grid";
import { Area, Source, onlyRows, partOf, turned } from "../cells/source";
import { holdsValue, isText } from "../cells/valueReader";
import { isOnlyUnit, phraseOf } from "../labels/phrase";
import { isCaption, isInputLabel, isProductHeading, isRemarkHeading, isScenarioHeading, isTotal } from "./headings";

/**
 * Labels down the side and a named column for each product, turned into a list. Undefined if the columns look like
 * scenarios: they are headed Base or Upside, or a later one has blanks that would take the first's values.
 */
export function productsAcross(source: Source): { area: Area; source: Source } | undefined {
  const { cells } = source;
  const firstRow = cells.findIndex((line) => line.filter(holdsValue).length > 1 && line.some(isInputLabel));
  if (firstRow < 0) return undefined;
  const columns = [...cells[firstRow].keys()].filter((column) => holdsValue(cells[firstRow][column]));
  const mayName = cells.slice(0, firstRow).map((line) => columns.every((column) => !isBlankOrZero(line[column])));
  const byHeading = cells.findIndex((line, row) => mayName[row] && line.slice(0, columns[0]).some(isProductHeading));
  const namesRow =
    byHeading >= 0 ? byHeading : cells.map((line, row) => mayName[row] && isText(line[columns[0]])).lastIndexOf(true);
  if (namesRow < 0) return undefined;

  const names = cells[namesRow];
  const labelColumn = cells[firstRow].findIndex(isInputLabel);
  const inputs = cells
    .slice(firstRow)
    .filter((line) => isInputLabel(line[labelColumn]) && holdsValue(line[columns[0]]));
  const isCase = (cell: unknown, column: number): boolean =>
    column >= columns[0] && isText(cell) && !isCaption(cell) && !isTotal(cell);
  const hasBlanks = inputs.some((line) =>
    names.some((cell, column) => isCase(cell, column) && isBlankOrZero(line[column])),
  );
  const areScenarios = names.slice(labelColumn).some((cell) => isScenarioHeading(String(cell)));
  if (areScenarios || (hasBlanks && byHeading < 0)) return undefined;

  const area = {
    row: namesRow,
    rows: cells.length - namesRow,
    column: labelColumn,
    columns: widthOf(cells) - labelColumn,
  };
  const list = withRemarksFirst(turned(partOf(source, { ...area, column: 0, columns: widthOf(cells) })), labelColumn);
  const [[corner, ...labels], ...rows] = list.cells;
  return { area, source: { ...list, cells: [[isProductHeading(corner) ? corner : "Product", ...labels], ...rows] } };
}

/** Moves lines of units or notes, which are no products, to just under the labels, where they are read as units. */
function withRemarksFirst(list: Source, labels: number): Source {
  const isRemarks = (line: number): boolean => {
    const [name, ...cells] = list.cells[line];
    const texts = cells.filter(isText);
    if (line === labels || texts.length === 0 || cells.some(holdsValue)) return false;
    // Before the labels, a line with no heading may as well name sections.
    return isRemarkHeading(name) || (isBlankOrZero(name) && (line > labels || texts.map(phraseOf).every(isOnlyUnit)));
  };
  const lines = [...list.cells.keys()];
  return onlyRows(list, [
    labels,
    ...lines.filter(isRemarks),
    ...lines.filter((line) => line > labels && !isRemarks(line)),
  ]);
}
