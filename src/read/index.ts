// The reader, which turns cells in any layout into drafts of inputs. Other layers use only this file.
import { Model } from "../model/model";
import { Block, Inputs, inputsOf, modelOf, oneProductOf } from "./calls/inputs";
import { blockOfPairs } from "./calls/pairs";
import { Scenario, scenariosIn } from "./calls/scenarios";
import { hasTimelineInput } from "./calls/suggestsTimeline";
import { TimelineInputs, timelineInputsOf } from "./calls/timelineInputs";
import { Source } from "./cells/source";
import { withMarkOfWhole } from "./cells/valueReader";
import { unlessRefused } from "./findings/errors";
import { readLabels } from "./labels/index";
import { withTimelineMeanings } from "./labels/timelineFields";
import { Tables, findTables } from "./layout/index";
import { Overrides } from "./layout/overrides";
import { findPeriodTables } from "./layout/periods/index";
import { matchSheet } from "./matching/index";
import { keepReleased } from "./released";
import { settleTimelineUnits, settleUnits } from "./units/index";
import { Reading, readValues } from "./values/index";

/** The one reader for cells, the pane and files. It throws an InputError where the range has no clear layout. */
export function readRange(source: Source, overrides: Overrides = []): Reading {
  return readTables(findTables(source, overrides), source); // 1. layout
}

function readTables(tables: Tables, source: Source): Reading {
  const claims = readLabels(tables.fields); // 2. labels
  const matched = matchSheet(claims, tables.list !== undefined); // 3. matching
  const measured = settleUnits(matched); // 4. units
  return readValues(keepReleased(measured, matched), tables, source); // 5. values
}

/** The same five steps for a plan by period, in which no row of periods is averaged. */
export function readTimeline(given: Source, overrides: Overrides = []): TimelineInputs {
  const source = withMarkOfWhole(given);
  const tables = findPeriodTables(source, overrides);
  const { axis, list, findings } = tables;
  const claims = readLabels(withTimelineMeanings(tables.fields, axis.period));
  const matched = matchSheet(claims, list !== undefined, true);
  matched.findings.push(...findings);
  const measured = settleTimelineUnits(matched, axis.period);
  return timelineInputsOf(readValues(measured, tables, source), tables, source);
}

/**
 * For READ. Reads the range as a timeline if it has a timeline's inputs or fails as a steady plan; otherwise as steady.
 */
export function readForLedger(source: Source, overrides: Overrides = []): Reading {
  const [steady, byPeriod] = [() => readRange(source, overrides), () => readTimeline(source, overrides).reading];
  const own = unlessRefused(steady);
  return (own && !hasTimelineInput(own) ? own : unlessRefused(byPeriod)) ?? own ?? steady();
}

export const readInputs = (source: Source, overrides: Overrides = []): Inputs => inputsOf(readRange(source, overrides));
export const readOneProduct = (source: Source, overrides: Overrides = []): Block =>
  oneProductOf(readInputs(source, overrides));
export const readModel = (source: Source, overrides: Overrides = []): Model =>
  modelOf(readOneProduct(source, overrides));
export const readPairs = (pairs: Overrides): Block => blockOfPairs(pairs, readTables);
export const readScenarios = (source: Source, overrides: Overrides = []): Scenario[] =>
  scenariosIn(source, overrides, readTables);

export {
  filledCells,
  readChanges,
  readNumber,
  readNumbers,
  readOptionalNumber,
  readParameter,
  readParameters,
  singleCell,
} from "./calls/arguments";
export { labelsForFormula } from "./calls/forFormulas";
export { type Histories, type Seller, hasHistory, historiesIn, withPeriodsNumbered } from "./calls/histories";
export {
  type Block,
  type Inputs,
  blockOf,
  inputsOf,
  listedInputsOf,
  modelOf,
  oneProductOf,
  problemsOf,
  problemsOfAnyAnswer,
} from "./calls/inputs";
export { notesForLines } from "./calls/lineStock";
export { isSwapped, readHistory } from "./calls/observations";
export { type Line, type OnLine, hasSetupTimes, lineColumn, lineKey, readLines } from "./calls/productionLines";
export { type Request, argumentsOf } from "./calls/request";
export { type Scenario, baseFirst } from "./calls/scenarios";
export { type Member, type Sharing, membersOf, sharedLimit } from "./calls/sharedLists";
export { canOrder, fixesForStock, givesStock, lacksServiceTarget, onlyTopsUp } from "./calls/stock";
export { type Swept, blockToSweep } from "./calls/swept";
export { suggestsTimeline } from "./calls/suggestsTimeline";
export { type TimelineInputs, type TimelineProduct } from "./calls/timelineInputs";
export { readUncertainties } from "./calls/uncertainties";
export { choiceIn, isChoiceWord } from "./cells/choices";
export { asShown } from "./cells/dateFormats";
export {
  type Grid,
  type Position,
  type Table,
  addressOf,
  columnLetters,
  gridOf,
  isBlank,
  isBlankOrZero,
  padded,
  quote,
  transpose,
  widthOf,
} from "./cells/grid";
export { type DecimalMark } from "./cells/numberText";
export { type Source } from "./cells/source";
export { type Read, ValueReader, isText } from "./cells/valueReader";
export { type Field, ownLabelOf, rangeIndexOf, shownAt } from "./field";
export {
  InputError,
  NoAnswerError,
  type Problem,
  describeProblem,
  refuseIfTooMany,
  unlessRefused,
} from "./findings/errors";
export { type Fix } from "./findings/finding";
export { asArguments, labelToOffer, withFixes } from "./findings/fixes";
export {
  type Entry,
  ledgerOf,
  leftOutNote,
  nameOfField,
  openNote,
  overridesIn,
  replacedByPairs,
} from "./findings/ledger";
export { IGNORE, type Relabel, addedTo, asResult, labelKey, readRelabels, relabelled } from "./findings/relabel";
export { anyInputNamed, inputNamed } from "./labels/meaning";
export { nearest, squash } from "./labels/spelling";
export { isTotal, supplierColumn } from "./layout/headings";
export { isTableToJoin } from "./layout/join/further";
export { type Overrides, valuePlaces } from "./layout/overrides";
export { SeveralValueColumns } from "./layout/valueColumns";
export { type Match } from "./matching/matching";
export { methodName, periodWord, trialText } from "./values/forecasts";
export { type Reading, withBestForecast } from "./values/index";
export { historyDoubt } from "./values/outlooks";
export { type Product, type ProductList } from "./values/products";
export { spelledOut, statesPeriod, wordingOf } from "./values/wording";
export { SUMMED } from "./vocabulary/terms";
