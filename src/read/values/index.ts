// Step 5: from amounts to drafts. Parts are summed and histories reduced as each product is read.
import { Period } from "../../model/calendar";
import { Source } from "../cells/source";
import { Problem } from "../findings/errors";
import { problemFrom, textOf } from "../findings/finding";
import { leftOutNote, openNote } from "../findings/ledger";
import { hiddenIn } from "../layout/hidden";
import { Tables } from "../layout/index";
import { ProductColumns } from "../layout/productColumns";
import { Matching } from "../matching/matching";
import { zerosIn } from "./zeros";
import { DraftReader } from "./drafts";

/** A range and its overrides with every label and unit settled, or asked about. No product's values are read yet. */
export interface Reading {
  /** Undefined for a block. */
  columns?: ProductColumns;
  matching: Matching;
  period?: Period;
  drafts: DraftReader;
  /** What is wrong with the layout, the labels, the units or the overrides. */
  problems: Problem[];
  /** What was assumed, for every product alike. */
  notes: string[];
}

export function readValues(matching: Matching, tables: Tables, source: Source): Reading {
  const drafts = new DraftReader(matching, zerosIn(source, matching));
  const findings = [...matching.findings, ...hiddenIn(source)];
  const said = findings.filter(({ weight }) => weight === "note" || weight === "doubt").map(textOf);
  return {
    columns: tables.list,
    matching,
    period: matching.period,
    drafts,
    problems: [
      ...tables.problems,
      ...findings.filter(({ weight }) => weight === "question").map(problemFrom),
      ...drafts.shared.problems,
    ],
    notes: [...said, ...drafts.shared.notes, ...leftOutNote(matching), ...openNote(matching)],
  };
}

/**
 * Makes best the Forecast method where a history gives the demand and none is named. Otherwise it returns `reading`
 * itself.
 */
export function withBestForecast(reading: Reading): Reading {
  const drafts = reading.drafts.forecasting();
  return drafts ? { ...reading, drafts } : reading;
}
