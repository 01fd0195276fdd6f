import { utils } from "@e965/xlsx";
import { readFileSync } from "node:fs";
import { DecimalMark, InputError, Source } from "../read";
import { Area } from "../reports/sheets/sheet";
import { cut } from "./cut";
import { decode, parseDelimited } from "./text";
import { SheetChoice, isWorkbook, productSheets, readJoinedSheets, readWorksheet } from "./xlsx";

export interface FileOptions {
  sheet?: string;
  range?: string;
  encoding?: string;
  decimal?: DecimalMark;
}

export type Warn = (message: string) => void;

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path === "-" ? 0 : path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "there is no such file" : code === "EISDIR" ? "it is a folder" : code;
    throw new InputError(`Cannot read "${path}": ${cause}. Check the path.`);
  }
}

/** A CSV, TSV or xlsx file as a range of cells. The content, not the name, says which it is. */
export function readSource(path: string, options: FileOptions, warn: Warn, bytes = readBytes(path)): Source {
  if (bytes.length === 0) throw new InputError(`"${path}" is empty. It needs input labels and their values.`);
  const [, quotedSheet, range] = /^(?:(.+)!)?(.*)$/s.exec(options.range ?? "")!;
  const sheet = options.sheet ?? quotedSheet?.replace(/^'(.*)'$/, "$1").replace(/''/g, "'");
  if (sheet !== undefined && !isWorkbook(bytes))
    throw new InputError(`"${path}" is text and has no sheets. Leave out the sheet name.`);
  const source = isWorkbook(bytes)
    ? readWorksheet(bytes, sheet, (message) => warn(`${path}: ${message}`))
    : parseDelimited(decode(bytes, options.encoding, warn));
  return { ...(options.range === undefined ? source : cut(source, areaOf(range))), decimalMark: options.decimal };
}

/** Every sheet of a workbook that can be joined; failing that, what `readSource` gives. */
export function readTables(
  path: string,
  options: FileOptions,
  warn: Warn,
  choose: SheetChoice = productSheets,
): Source[] {
  const bytes = readBytes(path);
  const sheets = isWorkbook(bytes) ? readJoinedSheets(bytes, choose, (message) => warn(`${path}: ${message}`)) : [];
  return sheets.length > 0
    ? sheets.map((source) => ({ ...source, decimalMark: options.decimal }))
    : [readSource(path, options, warn, bytes)];
}

function areaOf(range: string): Area {
  const parts = /^([A-Z]{1,3})([1-9]\d*)?:([A-Z]{1,3})([1-9]\d*)?$/.exec(range.replace(/\$/g, "").toUpperCase());
  if (!parts) throw new InputError(`--range is "${range}"; it must be like A1:B20 or A:B.`);
  const [left, right] = [parts[1], parts[3]]
    .map((letters) => utils.decode_col(letters) + 1)
    .sort((first, second) => first - second);
  const [top, bottom] = [Number(parts[2] ?? 1), Number(parts[4] ?? Infinity)].sort((first, second) => first - second);
  return { row: top - 1, column: left - 1, rows: bottom - top + 1, columns: right - left + 1 };
}
