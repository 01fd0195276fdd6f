import { DISTRIBUTION_NAMES, DistributionName } from "../../analysis/risk/distributions";
import { PERIODS, Period } from "../../model/calendar";
import { INPUT_KEYS, InputKey, PARAMETERS, Parameter } from "../../model/inputs";
import { IGNORE, anyInputNamed } from "../../read";
import { CurveKind, DEMAND_SHAPES, DemandShape } from "../../results/fit";
import { NUMERIC_OUTPUTS, NumericOutput } from "../../results/outputs";
import { TimelineSwept } from "../../results/timeline/sweep";

// prettier-ignore
const VIEWS = [
  "Inputs", "Plan", "Orders", "Forecast", "Service", "Line", "Timeline", "Sensitivity", "Sweep", "Scenarios", "Risk", "Compare", "Goal seek", "Carbon", "Fit", "Help",
] as const;
export type View = (typeof VIEWS)[number];

export const TABLE_SLOTS = ["A", "B", "C", "D", "E"] as const;

/** One of the user's labels, and the label it is taken for, or "ignore". */
export interface LabelMatch {
  theirs: string;
  ours: string;
}

/** An input that the range lacks: typed, or in the cell that its binding points at. */
export interface Extra {
  input: InputKey;
  period: Period | "";
  typed: string;
  pointed: boolean;
}

/** Numbers are kept as typed. Blank means the suggested value. */
export interface AxisForm {
  parameter: Parameter;
  from: string;
  to: string;
  steps: string;
}

/** An input's own low and high value. Blank follows the changes. */
export interface RangeForm {
  parameter: Parameter;
  low: string;
  high: string;
}

export interface UncertaintyForm {
  parameter: Parameter;
  distribution: DistributionName;
  args: string[];
  /** The input's value when the arguments were typed; "" if that is not known. */
  madeFor: string;
}

/** Saved in the workbook. A change to this shape needs a new version, and a migration from the last in parseSettings. */
export interface Settings {
  view: View;
  live: boolean;
  matches: LabelMatch[];
  extras: Extra[];
  /** Whether the binding of shared inputs counts. Excel cannot remove one whose cells were deleted. */
  sharing: boolean;
  /** The bindings of further tables that count, in the order that they were joined. */
  tables: (typeof TABLE_SLOTS)[number][];
  /** Whether Inputs shows the range as a plan by period or as steady demand. Blank leaves that to the range. */
  readAs: "" | "by period" | "steady";
  /** What is swept, or "" for the plan itself. From and to are percentages of the inputs. */
  timeline: { swept: TimelineSwept | ""; from: string; to: string; steps: string };
  /** A blank result means the one that the decisions move. */
  sensitivity: { leftOut: Parameter[]; changes: string; result: NumericOutput | ""; ranges: RangeForm[] };
  sweep: { output: NumericOutput; first: AxisForm; second: AxisForm; twoWay: boolean };
  compare: { rate: string; price: string; demand: string };
  goal: { output: NumericOutput; target: string; parameter: Parameter };
  risk: { rows: UncertaintyForm[]; trials: string; seed: string };
  fit: { curve: CurveKind; shape: DemandShape };
}

const VERSION = 4;

export type FormName = "timeline" | "sensitivity" | "sweep" | "compare" | "goal" | "risk" | "fit";

export const DEFAULT_FORMS: Pick<Settings, FormName> = {
  timeline: { swept: "", from: "", to: "", steps: "" },
  sensitivity: { leftOut: [], changes: "-50, -25, 25, 50", result: "", ranges: [] },
  sweep: {
    output: "profit",
    first: { parameter: "holdingCost", from: "", to: "", steps: "" },
    second: { parameter: "setupCost", from: "", to: "", steps: "" },
    twoWay: false,
  },
  compare: { rate: "", price: "", demand: "" },
  goal: { output: "profit", target: "0", parameter: "setupCost" },
  risk: { rows: [], trials: "", seed: "" },
  fit: { curve: "demand", shape: "best" },
};

export const DEFAULT_SETTINGS: Settings = {
  view: "Inputs",
  live: false,
  matches: [],
  extras: [],
  sharing: true,
  tables: [],
  readAs: "",
  ...DEFAULT_FORMS,
};

export function serialiseSettings(settings: Settings): string {
  return JSON.stringify({ version: VERSION, ...settings });
}

export interface StoredSettings {
  settings: Settings;
  /** Saved by a later EPQ. They are left as they are, so that it finds them whole. */
  fromLaterVersion: boolean;
  /** Something was stored that holds no settings. */
  isDamaged: boolean;
}

/** Version 1 lacks matches, extras, sharing and madeFor; version 2, the result and ranges of a sensitivity; version 3, tables, readAs and timeline. They get their defaults. */
export function parseSettings(text: string | undefined): StoredSettings {
  let stored: { version?: unknown } | null = null;
  try {
    stored = JSON.parse(text ?? "null");
  } catch {
    // Damaged settings hold nothing to recover.
  }
  const fromLaterVersion = Number(stored?.version) > VERSION;
  const settings = fromLaterVersion ? DEFAULT_SETTINGS : shapedLike(DEFAULT_SETTINGS, stored, "");
  // It fitted only the paper's curve.
  if (stored?.version === 1) settings.fit.shape = "paper";
  return { settings, fromLaterVersion, isDamaged: text !== undefined && !stored?.version };
}

const CHOICES: Record<string, readonly unknown[]> = {
  view: VIEWS,
  tables: TABLE_SLOTS,
  swept: ["", "hoursAvailable", "overtimeCost", "supplierUnitPrice", "demand"],
  readAs: ["", "by period", "steady"],
  input: INPUT_KEYS,
  period: ["", ...PERIODS],
  output: NUMERIC_OUTPUTS,
  result: ["", ...NUMERIC_OUTPUTS],
  parameter: PARAMETERS,
  leftOut: PARAMETERS,
  distribution: DISTRIBUTION_NAMES,
  shape: DEMAND_SHAPES,
  curve: ["demand", "cost"],
};
const LIST_ITEMS: Record<string, unknown> = {
  leftOut: "setupCost",
  args: "",
  tables: "A",
  rows: { parameter: "setupCost", distribution: "uniform", args: [], madeFor: "" },
  ranges: { parameter: "setupCost", low: "", high: "" },
  matches: { theirs: "", ours: "" },
  extras: { input: "setupCost", period: "", typed: "", pointed: false },
};

/** Keeps each stored field that is sound, and gives the default for one that is not. */
function shapedLike<T>(fallback: T, stored: unknown, field: string): T {
  if (Array.isArray(fallback)) {
    if (!Array.isArray(stored)) return fallback;
    const items = stored.map((item) => shapedLike(LIST_ITEMS[field], item, field));
    return items.filter((item, index) => isWhole(field, item, stored[index])) as T;
  }
  if (typeof fallback === "object" && fallback !== null) {
    const fields = Object.entries(fallback).map(([name, value]) => [
      name,
      shapedLike(value, (stored as Record<string, unknown> | null)?.[name], name),
    ]);
    return Object.fromEntries(fields);
  }
  return typeof stored === typeof fallback && (CHOICES[field]?.includes(stored) ?? true) ? (stored as T) : fallback;
}

/** A damaged match or extra is dropped: mended, it would stand for another input. */
function isWhole(field: string, item: unknown, stored: unknown): boolean {
  if (field === "extras") return (item as Extra).input === (stored as Extra | null)?.input;
  if (field === "ranges") return (item as RangeForm).parameter === (stored as RangeForm | null)?.parameter;
  if (field === "tables") return item === stored;
  if (field !== "matches") return true;
  const { theirs, ours } = item as LabelMatch;
  return theirs !== "" && (ours === IGNORE || anyInputNamed(ours) !== undefined);
}
