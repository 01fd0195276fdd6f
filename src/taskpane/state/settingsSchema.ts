// The shape of the settings that a workbook stores. A part that is missing or damaged gets its default, and only that
// part. A change to this shape needs a new version, and a migration from the last in parseSettings.
import * as v from "valibot";
import { DISTRIBUTION_NAMES } from "../../analysis/risk/distributions";
import { PERIODS } from "../../model/calendar";
import { INPUT_KEYS, PARAMETERS, Parameter } from "../../model/inputs";
import { IGNORE, anyInputNamed } from "../../read";
import { DEMAND_SHAPES } from "../../results/fit";
import { NUMERIC_OUTPUTS } from "../../results/outputs";

// prettier-ignore
const VIEWS = [
  "Inputs", "Plan", "Orders", "Forecast", "Service", "Line", "Timeline", "Sensitivity", "Sweep", "Scenarios", "Risk", "Compare", "Goal seek", "Carbon", "Fit", "Help",
] as const;

export const TABLE_SLOTS = ["A", "B", "C", "D", "E"] as const;

type Schema<Output> = v.GenericSchema<unknown, Output>;

const text = (otherwise = ""): Schema<string> => v.fallback(v.string(), otherwise);
const flag = (otherwise: boolean): Schema<boolean> => v.fallback(v.boolean(), otherwise);

function oneOf<const Choice extends string>(choices: readonly Choice[], otherwise: NoInfer<Choice>): Schema<Choice> {
  return v.fallback(v.picklist(choices), otherwise);
}

/** Every field must have a default, which is also what it gets if the whole group is damaged. */
function group<Fields extends v.ObjectEntries>(
  fields: Fields,
): Schema<v.InferOutput<v.ObjectSchema<Fields, undefined>>> {
  const schema = v.object(fields);
  return v.fallback(schema, () => v.parse(schema, {}));
}

/** An item that does not fit is dropped. */
function listOf<Item>(item: Schema<Item>): Schema<Item[]> {
  const items = v.array(v.fallback(v.optional(item), undefined));
  return v.fallback(
    v.pipe(
      items,
      v.transform((all) => all.filter((each) => each !== undefined)),
    ),
    () => [],
  );
}

// In a list's item the input has no default, or a damaged item would silently stand for another input.

/** One of the user's labels, and the label it is taken for, or "ignore". */
const labelMatch = v.object({
  theirs: v.pipe(v.string(), v.nonEmpty()),
  ours: v.pipe(
    v.string(),
    v.check((ours) => ours === IGNORE || anyInputNamed(ours) !== undefined),
  ),
});

/** An input that the range lacks: typed, or in the cell that its binding points at. */
const extra = v.object({
  input: v.picklist(INPUT_KEYS),
  period: oneOf(["", ...PERIODS], ""),
  typed: text(),
  pointed: flag(false),
});

/** An input's own low and high value. Blank follows the changes. */
const range = v.object({ parameter: v.picklist(PARAMETERS), low: text(), high: text() });

/** Numbers are kept as typed. Blank means the suggested value. */
const axis = (parameter: Parameter): Schema<{ parameter: Parameter; from: string; to: string; steps: string }> =>
  group({ parameter: oneOf(PARAMETERS, parameter), from: text(), to: text(), steps: text() });

const uncertainty = v.object({
  parameter: v.picklist(PARAMETERS),
  distribution: oneOf(DISTRIBUTION_NAMES, "uniform"),
  args: listOf(text()),
  /** The input's value when the arguments were typed; "" if that is not known. */
  madeFor: text(),
});

export const FORMS = {
  /** What is swept, or "" for the plan itself. From and to are percentages of the inputs. */
  timeline: group({
    swept: oneOf(["", "hoursAvailable", "overtimeCost", "supplierUnitPrice", "demand"], ""),
    from: text(),
    to: text(),
    steps: text(),
  }),
  /** A blank result means the cost or profit that the decisions change. */
  sensitivity: group({
    leftOut: listOf(v.picklist(PARAMETERS)),
    changes: text("-50, -25, 25, 50"),
    result: oneOf(["", ...NUMERIC_OUTPUTS], ""),
    ranges: listOf(range),
  }),
  sweep: group({
    output: oneOf(NUMERIC_OUTPUTS, "profit"),
    first: axis("holdingCost"),
    second: axis("setupCost"),
    twoWay: flag(false),
  }),
  compare: group({ rate: text(), price: text(), demand: text() }),
  goal: group({
    output: oneOf(NUMERIC_OUTPUTS, "profit"),
    target: text("0"),
    parameter: oneOf(PARAMETERS, "setupCost"),
  }),
  risk: group({ rows: listOf(uncertainty), trials: text(), seed: text() }),
  fit: group({ curve: oneOf(["demand", "cost"], "demand"), shape: oneOf(DEMAND_SHAPES, "best") }),
};

export const SETTINGS = group({
  view: oneOf(VIEWS, "Inputs"),
  live: flag(false),
  matches: listOf(labelMatch),
  extras: listOf(extra),
  /** Whether the binding of shared inputs counts. Excel cannot remove one whose cells were deleted. */
  sharing: flag(true),
  /** The bindings of further tables that count, in the order that they were joined. */
  tables: listOf(v.picklist(TABLE_SLOTS)),
  /** Whether Inputs shows the range as a plan by period or as steady demand. Blank leaves that to the range. */
  readAs: oneOf(["", "by period", "steady"], ""),
  ...FORMS,
});
