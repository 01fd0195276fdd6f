// What SheetJS drops, taken from the workbook's own XML.
import { WorkBook, utils } from "@e965/xlsx";
import { Position } from "../read";

/** What `read` adds to a workbook beyond its declared type. */
interface Parts {
  files?: Record<string, { content?: Uint8Array } | undefined>;
  Styles?: { CellXf?: { numFmtId?: number }[] };
  Workbook?: { Sheets?: { name?: string; id?: string }[]; CalcPr?: Record<string, string | undefined> };
}

export interface StoredCell extends Position {
  hasValue: boolean;
  formatId?: number;
}

const ROW_OR_CELL = /<(?:\w+:)?row\b([^>]*)>|<(?:\w+:)?c\b([^>]*?)(?:\/>|>([^]*?)<\/(?:\w+:)?c>)/g;
const ATTRIBUTE = /([\w:]+)\s*=\s*(["'])(.*?)\2/g;
/** The calcId that XlsxWriter writes, which it took from Excel 2007. */
const XLSXWRITER_ENGINE = "124519";

function attributesOf(tag: string): Record<string, string | undefined> {
  return Object.fromEntries(Array.from(tag.matchAll(ATTRIBUTE), ([, name, , value]) => [name, value]));
}

function partEndingIn({ files = {} }: Parts, ending: string): string {
  const path = Object.keys(files).find((each) => `/${each}`.toLowerCase().endsWith(`/${ending.toLowerCase()}`));
  return new TextDecoder().decode(path === undefined ? undefined : files[path]?.content);
}

/** Nothing for the binary formats, which store a value with every formula. */
export function* storedCells(book: WorkBook, name: string): Generator<StoredCell> {
  const parts = book as Parts;
  const id = parts.Workbook?.Sheets?.[book.SheetNames.indexOf(name)]?.id;
  const links = partEndingIn(parts, "workbook.xml.rels").match(/<(?:\w+:)?Relationship\b[^>]*>/g) ?? [];
  const target = links.map(attributesOf).find(({ Id }) => Id === id)?.Target;
  if (target === undefined) return;
  let [row, column] = [-1, -1];
  for (const [, rowTag, cellTag, body = ""] of partEndingIn(parts, target.replace(/^[./]+/, "")).matchAll(
    ROW_OR_CELL,
  )) {
    // An address may be left out, and is then the next one.
    const { r: address, s: style, t: type } = attributesOf(rowTag ?? cellTag);
    if (rowTag !== undefined) {
      [row, column] = [address ? Number(address) - 1 : row + 1, -1];
      continue;
    }
    column = address ? utils.decode_cell(address).c : column + 1;
    // An empty value counts only in a text cell.
    const value = type === "str" || type === "inlineStr" ? /<(?:\w+:)?(?:v|is)\b/ : /<(?:\w+:)?v\b[^>/]*>[^<]/;
    yield { row, column, hasValue: value.test(body), formatId: parts.Styles?.CellXf?.[Number(style)]?.numFmtId };
  }
}

/**
 * Whether a formula's saved 0 is only a placeholder. A program that cannot calculate asks Excel to do so on opening.
 * Some that can calculate ask too, but they save other results besides 0. XlsxWriter may save a few too, so it is known
 * by its calcId.
 */
export function storesPlaceholders(book: WorkBook): boolean {
  const { fullCalcOnLoad, calcOnSave, calcId } = (book as Parts).Workbook?.CalcPr ?? {};
  const asksToCalculate = /^(1|true)$/.test(String(fullCalcOnLoad));
  if (calcId === XLSXWRITER_ENGINE) return asksToCalculate || /^(0|false)$/.test(String(calcOnSave));
  const rows = asksToCalculate ? Object.values(book.Sheets).flatMap((sheet) => sheet["!data"] ?? []) : undefined;
  return rows !== undefined && !rows.some((row) => row?.some((cell) => cell?.f && cell.v));
}
