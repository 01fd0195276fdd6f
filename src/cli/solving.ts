import { Job, finish } from "../model/job";
import {
  InputError,
  Inputs,
  Table,
  historiesIn,
  modelOf,
  readChanges,
  readInputs,
  readOneProduct,
  readParameters,
  readForLedger,
  readRange,
  readScenarios,
} from "../read";
import { someOf } from "../reports/listSentences";
import { allocateTable } from "../results/allocation";
import { optimizeTable } from "../results/bestPlan";
import { forecastTable, readPeriods } from "../results/forecast";
import { readTable } from "../results/howRead";
import { readMeasure } from "../results/measure";
import { NO_MATCH } from "../results/orders/order";
import { ordersTable } from "../results/orders/table";
import { OUTPUTS } from "../results/outputs";
import { plannersTable } from "../results/plannersTable";
import { scenariosTable } from "../results/scenarios";
import { scheduleTable } from "../results/schedule/views";
import { sensitivityTable } from "../results/sensitivity";
import { serviceTable } from "../results/serviceSteps";
import { FAILURE_NAMES } from "../results/status";
import { Warn } from "./files";
import { asFlag } from "./fixes";
import { Format, render } from "./output";
import { SourceOptions, sourcesOf } from "./sources";
import { productSheets } from "./xlsx";

export interface SolveOptions extends SourceOptions {
  format: Format;
  levels?: string;
  parameters?: string;
  changes?: string;
  measure?: string;
  view?: string;
  periods?: string;
}

export type FileCommand = (file: string, options: SolveOptions, warn: Warn) => void;

/** A command that prints every row, and then fails if any was bad input. */
function forEachProduct(tableOf: (inputs: Inputs) => Job<Table>): FileCommand {
  return (file, options, warn) => {
    const inputs = readInputs(...sourcesOf(file, options, warn));
    const table = finish(tableOf(inputs));
    process.stdout.write(render(table, options.format, inputs.kind === "block"));
    if (inputs.kind === "products") refuseBadRows(table);
  };
}

export const optimize = forEachProduct(optimizeTable);
export const plan = forEachProduct(plannersTable);

export const schedule: FileCommand = (file, options, warn) => {
  const table = finish(scheduleTable(readInputs(...sourcesOf(file, options, warn)), options.view));
  process.stdout.write(render(table, options.format, options.view === "summary" && table[0].length === 3));
};

export const allocate: FileCommand = (file, options, warn) => {
  process.stdout.write(render(finish(allocateTable(readInputs(...sourcesOf(file, options, warn)))), options.format));
};

export const forecast: FileCommand = (file, options, warn) => {
  const histories = historiesIn(readRange(...sourcesOf(file, options, warn)));
  const table = finish(forecastTable(histories, readPeriods(options.periods)));
  process.stdout.write(render(table, options.format));
  refuseBadRows(table);
};

export const orders: FileCommand = (file, options, warn) => {
  const table = finish(ordersTable(readRange(...sourcesOf(file, { ...options, joinsSheets: productSheets }, warn))));
  process.stdout.write(render(table, options.format));
  const unmatched = table.filter((row) => String(row[table[0].lastIndexOf(OUTPUTS.status.label)]).startsWith(NO_MATCH));
  if (unmatched.length > 0)
    warn(`No order, since a table lacks the key: ${someOf(unmatched.map(([key]) => key || "a blank"))}.`);
  refuseBadRows(table);
};

export const service: FileCommand = (file, options, warn) => {
  const [source, overrides] = sourcesOf(file, { ...options, joinsSheets: productSheets }, warn);
  const table = finish(
    serviceTable((more) => readRange(source, [...overrides, ...more]), options.levels?.split(/[,;]/)),
  );
  process.stdout.write(render(table, options.format));
};

export const read: FileCommand = (file, options, warn) => {
  process.stdout.write(render(readTable(readForLedger(...sourcesOf(file, options, warn)), asFlag), options.format));
};

export const scenarios: FileCommand = (file, options, warn) => {
  process.stdout.write(
    render(finish(scenariosTable(readScenarios(...sourcesOf(file, options, warn)))), options.format),
  );
};

export const sensitivity: FileCommand = (file, options, warn) => {
  const block = readOneProduct(...sourcesOf(file, options, warn));
  const [parameters, changes] = [readParameters(options.parameters, block), readChanges(options.changes ?? "")];
  const table = finish(sensitivityTable(modelOf(block), parameters, changes, readMeasure(options.measure)));
  block.notes.forEach((note) => warn(note));
  process.stdout.write(render(table, options.format));
};

function refuseBadRows([header, ...rows]: Table): void {
  const status = header.lastIndexOf(OUTPUTS.status.label);
  const bad = rows.filter((row) => String(row[status]).startsWith(FAILURE_NAMES.badInput));
  if (bad.length > 0) throw new InputError(bad.map((row) => ({ message: `${row[0]}: ${row[status]}` })));
}
