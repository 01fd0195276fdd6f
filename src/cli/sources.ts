// The files and sheets that a command names, as the reader's arguments.
import { Grid, InputError, Overrides, Source, argumentsOf, relabelled } from "../read";
import { FileOptions, Warn, readSource, readTables } from "./files";
import { SheetChoice } from "./xlsx";

export interface SourceOptions extends FileOptions {
  set?: string[];
  map?: string[];
  shared?: string;
  /** Further files, and further sheets of the first. */
  others?: string[];
  join?: string[];
  /** With no sheet named, these sheets of a workbook are read together. */
  joinsSheets?: SheetChoice;
}

/** The top and bottom of a long table. Labels can only be there, and the rows between are skipped. */
const endsOf = (cells: Grid): Grid => (cells.length > 700 ? [...cells.slice(0, 500), ...cells.slice(-200)] : cells);

function pairsIn(flag: string, settings: string[], shape: string): [string, string][] {
  return settings.map((setting) => {
    const [, left, right] = /^(.+)=([^=]+)$/.exec(setting) ?? [];
    if (!left) throw new InputError(`${flag} is "${setting}"; it must be ${shape}.`);
    return [left, right];
  });
}

export function sourcesOf(file: string, options: SourceOptions, warn: Warn): [Source, Overrides] {
  const { shared, set = [], map = [], join = [], others = [], encoding, decimal } = options;
  const relabels = pairsIn("--map", map, "YOURS=OURS, as in Volume=Demand");
  const isWhole =
    options.joinsSheets && options.sheet === undefined && options.range === undefined && join.length === 0;
  const sources = [
    ...(isWhole ? readTables(file, options, warn, options.joinsSheets) : [readSource(file, options, warn)]),
    ...join.map((sheet) => readSource(file, { sheet, decimal }, warn)),
    ...others.flatMap((other) => readTables(other, { encoding, decimal }, warn)),
    ...(shared ? [readSource(shared, { encoding, decimal }, warn)] : []),
  ];
  // Called only to throw for a mapped label that is in none of the files.
  relabelled(
    [...sources].reverse().flatMap(({ cells }) => (sources.length > 1 ? endsOf(cells) : cells)),
    relabels,
  );
  return argumentsOf({ sources, relabels, pairs: pairsIn("--set", set, "LABEL=VALUE, as in h=12") });
}
