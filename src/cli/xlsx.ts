import { WorkBook, read } from "@e965/xlsx";
import { formatList } from "../model/format";
import { InputError, Source, inputNamed, isBlank, isTableToJoin, isText, quote } from "../read";
import { sourceOf } from "./xlsxCells";

interface Candidate {
  name: string;
  source: Source;
  labels: number;
}

const MOST_SHEETS_NAMED = 5;

export function isWorkbook(bytes: Buffer): boolean {
  return /^(504b0304|d0cf11e0)/.test(bytes.subarray(0, 4).toString("hex"));
}

const listed = (names: string[]): string => formatList(names.map(quote));

/** The named sheet, or the one that holds the inputs, from cell A1. */
export function readWorksheet(bytes: Buffer, sheetName: string | undefined, warn: (message: string) => void): Source {
  const book = open(bytes);
  if (sheetName !== undefined) {
    const found = book.SheetNames.find((name) => name.toLowerCase() === sheetName.toLowerCase());
    if (found === undefined)
      throw new InputError(`There is no sheet "${sheetName}". Give --sheet one of ${listed(book.SheetNames)}.`);
    return sourceOf(book, found);
  }
  const sheets = filledSheets(book);
  const chosen = likeliest(sheets);
  if (!chosen) return { cells: [] };
  const others = sheets.filter((sheet) => sheet !== chosen).map(({ name }) => name);
  if (others.length > 0) {
    const rest = others.length > MOST_SHEETS_NAMED ? `${others.length} other sheets` : listed(others);
    warn(`Read the sheet ${quote(chosen.name)}, and left out ${rest}.`);
  }
  return chosen.source;
}

function filledSheets(book: WorkBook): Candidate[] {
  return book.SheetNames.map((name): Candidate => {
    const source = sourceOf(book, name);
    return { name, source, labels: source.cells.slice(0, 500).flat().filter(isText).filter(inputNamed).length };
  }).filter(({ source }) => source.cells.some((row) => !row.every(isBlank)));
}

/** Which of a workbook's sheets to read together, in order. */
export type SheetChoice = (sheets: Candidate[]) => Candidate[];

/** The tables of products, after the one block of assumptions if there is just one. */
export const productSheets: SheetChoice = (sheets) => {
  const tables = sheets.filter(({ source }) => isTableToJoin(source));
  const blocks = sheets.filter((sheet) => !tables.includes(sheet) && sheet.labels > 0);
  return tables.length === 0 ? [] : [...(blocks.length === 1 ? blocks : []), ...tables];
};

/** Hidden sheets are passed over, and so are EPQ's own, which are results. */
export function readJoinedSheets(bytes: Buffer, choose: SheetChoice, warn: (message: string) => void): Source[] {
  const sheets = filledSheets(open(bytes));
  const own = sheets.filter(({ name, source }) => source.hidden?.sheet === undefined && !name.startsWith("EPQ "));
  const taken = choose(own);
  const [names, others] = [taken, sheets.filter((sheet) => !taken.includes(sheet))].map((some) =>
    some.map(({ name }) => name),
  );
  if (taken.length > 0 && sheets.length > 1)
    warn(
      `Read ${listed(names)}${others.length > 0 ? `, and left out ${listed(others)}` : ""}. To choose, give --sheet and --join.`,
    );
  return taken.map(({ source }) => source);
}

/** A hidden sheet is often an old copy, so any label on a visible one outweighs it. */
function likeliest(sheets: Candidate[]): Candidate | undefined {
  const visible = sheets.filter(({ source }) => source.hidden?.sheet === undefined);
  const labelled = (visible.some(({ labels }) => labels > 0) ? visible : sheets).filter(({ labels }) => labels > 0);
  const likely = labelled.filter(({ labels }) => labels > 1);
  if (likely.length > 1) {
    throw new InputError(
      `The sheets ${listed(likely.map(({ name }) => name))} each hold input labels. Choose one with --sheet.`,
    );
  }
  return likely[0] ?? labelled[0] ?? visible[0] ?? sheets[0];
}

function open(bytes: Buffer): WorkBook {
  try {
    return read(bytes, {
      dense: true,
      sheetStubs: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      // Hidden rows and columns come only with the styles.
      cellStyles: true,
      bookFiles: true,
    });
  } catch (error) {
    throw new InputError(
      `The workbook cannot be opened (${(error as Error).message}). Save it again as .xlsx, without a password.`,
    );
  }
}
