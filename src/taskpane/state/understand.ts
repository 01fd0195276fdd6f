import { INPUTS, InputKey, isDuration, labelOf } from "../../model/inputs";
import {
  Block,
  IGNORE,
  InputError,
  Inputs,
  Problem,
  Reading,
  Relabel,
  Request,
  Scenario,
  SeveralValueColumns,
  Source,
  argumentsOf,
  baseFirst,
  blockOf,
  canOrder,
  givesStock,
  inputsOf,
  isBlank,
  listedInputsOf,
  oneProductOf,
  onlyTopsUp,
  overridesIn,
  problemsOf,
  problemsOfAnyAnswer,
  readRange,
  readScenarios,
  replacedByPairs,
} from "../../read";
import { scenariosInOwnTerms } from "../../reports/ownTerms";
import { InputsUsed } from "../../reports/sheets/inputsUsed";
import { inOwnTerms } from "../../results/inOwnTerms";
import { CellsOnSheet } from "../../workbook/ranges";
import { freeSupply, withUsualForecast, withUsualService } from "./defaults";
import { Extra, LabelMatch } from "./settings";
import { sheetEndsOf } from "./sheetEnds";
import { areTwoSources, choosesSupply } from "./supply";

/**
 * What the workbook holds: the inputs, any tables joined to them, any shared range, and the cells that were pointed at.
 */
export interface Found {
  ranges: CellsOnSheet[];
  /** How many of the ranges are such tables. */
  joined?: number;
  pointed: Partial<Record<InputKey, CellsOnSheet>>;
}

export interface PlacedInputs extends InputsUsed {
  ranges: CellsOnSheet[];
  cells: (CellsOnSheet | undefined)[];
}

export interface ChosenInputs extends PlacedInputs {
  inputs: Inputs;
}

export interface Understood extends Found {
  /** As the user asked, with every scenario. */
  asked: Omit<ChosenInputs, "inputs">;
  /** Undefined if the layout is not clear. */
  reading?: Reading;
  scenarios?: Scenario[];
  problems: Problem[];
  /** Undefined while there are problems with a list's labels. With scenarios, it is the first one. */
  chosen?: ChosenInputs;
  /** Of products side by side, the first, for the views that work on one. */
  firstColumn?: ChosenInputs;
  /** What the pane has chosen for the user, or has set aside. */
  notices: string[];
  /** Inputs that the user need not give, but is likely to want to. */
  offered: InputKey[];
}

export function labelFor({ input, period }: Pick<Extra, "input" | "period">): string {
  if (period && isDuration(input)) return `${labelOf(input)} (${period}s)`;
  return period ? `${labelOf(input)} per ${period}` : labelOf(input);
}

export const sourceOf = ({ cells, formats, area, merges, hidden }: CellsOnSheet): Source => ({
  cells,
  formats,
  origin: area,
  merges,
  hidden,
});

/** What is asked, before any of it is read. */
export function unread(found: Found, matches: LabelMatch[], extras: Extra[]): Understood {
  const cellOf = ({ input, pointed }: Extra): CellsOnSheet | undefined => (pointed ? found.pointed[input] : undefined);
  const filled = extras.filter((extra) => !isBlank(extra.pointed ? cellOf(extra)?.cells[0][0] : extra.typed));
  const cells = filled.map(cellOf);
  const request: Request = {
    sources: found.ranges.map(sourceOf),
    relabels: matches.map(({ theirs, ours }) => [theirs, ours]),
    pairs: filled.map((extra, index) => [labelFor(extra), cells[index] ? sourceOf(cells[index]) : extra.typed.trim()]),
  };
  const lost = extras
    .filter((extra) => extra.pointed && !cellOf(extra))
    .map(({ input }) => ({ message: `The cell for ${labelOf(input)} was deleted. Point at another, or remove it.` }));
  return {
    ...found,
    asked: { request, ranges: found.ranges, cells },
    problems: lost,
    notices: [],
    offered: [],
  };
}

export function understand(found: Found, matches: LabelMatch[], extras: Extra[]): Understood {
  const understood = unread(found, matches, extras);
  try {
    read(understood);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    understood.problems.push(...error.problems);
  }
  return understood;
}

/** Fills in as much as can be read. */
function read(understood: Understood): void {
  try {
    understood.reading = readRange(...argumentsOf(understood.asked.request));
  } catch (error) {
    if (!(error instanceof SeveralValueColumns)) throw error;
    return readAsScenarios(understood);
  }
  understood.reading = withUsualForecast(understood, withUsualService(understood, understood.reading));
  if (choosesSupply([understood.reading]) || areTwoSources(understood.reading, understood.asked.request)) {
    freeSupply(understood);
    understood.reading = readRange(...argumentsOf(understood.asked.request));
  }
  const { reading, asked } = understood;
  understood.notices.push(...overridesIn(reading));
  if (onlyTopsUp(reading)) understood.offered.push("reviewPeriod");
  if (lacksWorkingHours(reading)) understood.offered.push("hoursPerDay");
  const isShared = sharedRangeOf(understood) !== undefined;
  if (!reading.columns && isShared) {
    throw new InputError("Shared inputs are for a list of products, and the inputs are no longer one. Stop sharing.");
  }
  const inputs = canOrder(reading) ? listedInputsOf(reading) : inputsOf(reading);
  // A list of one can be analysed like a block.
  if (inputs.kind === "block" || (inputs.count === 1 && asked.ranges.length === 1))
    return choose(understood, { ...asked, inputs: inOwnTerms(oneProductOf(inputs)) });
  understood.chosen = { ...asked, inputs: inOwnTerms(inputs) };
  if (reading.columns?.isAcross) understood.firstColumn = firstOf(readScenarios(...argumentsOf(asked.request)), asked);
}

function choose(understood: Understood, chosen: ChosenInputs & { inputs: Block }): void {
  understood.chosen = { ...chosen, sheetEnds: sheetEndsOf(understood.asked.request) };
  const isForOrder = canOrder(chosen.inputs.reading);
  understood.problems.push(...problemsOfAnyAnswer(chosen.inputs).filter(({ missing }) => !(missing && isForOrder)));
}

/** The first column alone. The others are relabelled "ignore", so that a formula can read it the same way. */
function firstOf([first, ...others]: Scenario[], asked: Understood["asked"]): ChosenInputs & { inputs: Block } {
  const ignored = others.map(({ name }): Relabel => [String(name), IGNORE]);
  return {
    ...asked,
    request: { ...asked.request, relabels: [...asked.request.relabels, ...ignored] },
    inputs: inOwnTerms(first.block),
    part: String(first.name),
  };
}

/** A value from elsewhere would make every scenario alike, so it gives way once the sheet has that input. */
function readAsScenarios(understood: Understood): void {
  const readAll = (): Scenario[] => baseFirst(readScenarios(...argumentsOf(understood.asked.request)));
  let scenarios = readAll();
  const supplies = ({ block }: Scenario, label: string): boolean =>
    replacedByPairs(block.reading).some(({ by }) => by.field.label === label);
  const { request, cells } = understood.asked;
  const isKept = request.pairs.map(([label]) => !supplies(scenarios[0], label));
  request.pairs.forEach(([label], index) => {
    const own = scenarios.find((scenario) => supplies(scenario, label));
    if (!isKept[index])
      understood.notices.push(`The sheet now gives ${label}, so the value from elsewhere is not used.`);
    else if (own)
      understood.problems.push({
        message: `Fill in ${label} for ${scenarios[0].name} too: the value from elsewhere would replace that of ${own.name}.`,
      });
  });
  const kept = <T>(items: T[]): T[] => items.filter((_, index) => isKept[index]);
  understood.asked = { ...understood.asked, request: { ...request, pairs: kept(request.pairs) }, cells: kept(cells) };
  if (isKept.includes(false)) scenarios = readAll();
  if (choosesSupply(scenarios.map(({ block }) => block.reading))) {
    freeSupply(understood);
    scenarios = readAll();
  }
  understood.scenarios = scenariosInOwnTerms(scenarios);
  understood.reading = scenarios[0].block.reading;
  choose(understood, firstOf(scenarios, understood.asked));
}

/** Whether a list has setup times in hours or minutes, but no working hours by which to convert them to days. */
function lacksWorkingHours({ matching, columns }: Reading): boolean {
  const isInHours = matching.given("setupTime").some(({ period }) => period === "hour" || period === "minute");
  return Boolean(columns) && isInHours && !matching.has("hoursPerDay", "hoursPerShift", "hoursPerWeek", "hoursPerYear");
}

export const sharedRangeOf = ({ ranges, joined = 0 }: Found): CellsOnSheet | undefined => ranges[1 + joined];

/** The inputs that the pane should ask for. A list, or a reorder point, is worked out without them. */
export function missingInputs({ reading }: Understood): InputKey[] {
  if (!reading) return [];
  const block = blockOf(reading, 0);
  const keys = [...problemsOfAnyAnswer(block), ...problemsOf(block)].flatMap(({ missing }) => missing ?? []);
  const lacking = [...new Set(keys)].filter((key) => !reading.columns || !reading.matching.has(key));
  // A line's stock is for its schedule, which takes no lead time.
  if (!givesStock(reading) || reading.matching.has("setupTime")) return lacking;
  // An order needs no costs.
  if (canOrder(reading)) return lacking.filter((key) => INPUTS[key].counts);
  return reading.matching.has("demand")
    ? [
        "leadTime",
        ...lacking.filter((key) => !reading.matching.fields.some(({ isJoined }) => isJoined) || INPUTS[key].counts),
      ]
    : lacking;
}
