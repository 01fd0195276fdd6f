import { Parameter } from "../../model/inputs";
import {
  Inputs,
  Overrides,
  Reading,
  Relabel,
  Request,
  Source,
  TimelineInputs,
  labelsForFormula,
  readRange,
  readScenarios,
  readTimeline,
} from "../../read";
import { literal } from "../report";
import { RangeOnSheet, fixedAreaAddress, onSheet } from "./sheet";

/** The low and the high value of each input that has them on the user's sheet. */
export type SheetEnds = Partial<Record<Parameter, number[]>>;

/** The user's inputs, and where they are. */
export interface InputsUsed {
  inputs: Pick<Inputs, "kind" | "reading">;
  /** The inputs as a timeline reads them, if the report is one. */
  timeline?: TimelineInputs;
  request: Request;
  /** The place of each of the request's sources, and of each pair's cell if it has one. */
  ranges: RangeOnSheet[];
  cells: (RangeOnSheet | undefined)[];
  /** The range is read whole, with a column for each scenario. */
  isScenarios?: boolean;
  /** The name of the one scenario or product that is read, where the range has several side by side. */
  part?: string;
  /** The last two pairs are the pane's own, and leave the share and the delivery to the plan. */
  choosesSupply?: boolean;
  sheetEnds?: SheetEnds;
}

const addressFor = ({ sheetName, area }: RangeOnSheet): string => onSheet(sheetName, fixedAreaAddress(area));

/** Some kinds of Excel send a function 0 for a blank cell. All send "" as it is. */
export const withTrueBlanks = (address: string): string => `IF(${address}="","",${address})`;

const seriesOf = ({ period, products }: TimelineInputs): string =>
  JSON.stringify([period, products.map(({ demand, byPeriod }) => [demand, Object.entries(byPeriod).sort()])]);

function readingsOf({ timeline, isScenarios }: InputsUsed, source: Source, overrides: Overrides): Reading[] {
  if (isScenarios) return readScenarios(source, overrides).map(({ block }) => block.reading);
  if (!timeline) return [readRange(source, overrides)];
  // A reading holds no values by period, so those are compared here.
  const read = readTimeline(source, overrides);
  return seriesOf(read) === seriesOf(timeline) ? [read.reading] : [];
}

/** The relabelling under which a formula reads each range as the pane does, and the overrides as its arguments. */
function forFormula(used: InputsUsed): { relabels: Relabel[][]; overrides: string[] } {
  const { request, cells } = used;
  const { relabels, pairs } = labelsForFormula(request, (...given) => readingsOf(used, ...given));
  const overrides = request.pairs.map(([, value], index) => {
    const cell = cells[index];
    return `${literal(pairs[index])},${cell ? addressFor(cell) : /^\d+(?:\.\d\d?)?$/.test(String(value)) ? value : literal(String(value))}`;
  });
  return { relabels, overrides };
}

/**
 * The inputs as a function's arguments, relabelled as the user chose and wherever a formula would misread them.
 * `options` follow the first.
 */
export function inputArguments(used: InputsUsed, ...options: string[]): string {
  const { relabels, overrides } = forFormula(used);
  const [first, ...others] = used.ranges.map((each, rank) =>
    relabels[rank].length > 0
      ? `EPQ.MAP(${addressFor(each)},${relabels[rank].flat().map(literal).join(",")})`
      : addressFor(each),
  );
  return [first, ...options, ...others, ...overrides].join(",");
}

/** REPORT relabels for itself, so that it still knows the user's own labels. */
export function liveArguments(used: InputsUsed): { text: string; relabels: Relabel[][] } {
  const { relabels, overrides } = forFormula(used);
  return { text: [...used.ranges.map((each) => withTrueBlanks(addressFor(each))), ...overrides].join(","), relabels };
}

/** Whether a further scenario, period or list input would be added as a column rather than a row. */
export const growsAcross = ({ inputs, isScenarios, part, timeline }: InputsUsed): boolean =>
  Boolean(isScenarios || part || timeline) || inputs.kind === "products";
