import { buildModel, saysNothingOfLots } from "./build";
import { combinationProblem } from "./combinations";
import { convertPeriods } from "./conversion";
import { CURVE_FAMILIES, CURVE_INPUTS } from "./curves/families";
import { CURVE_NAMES } from "./curves/names";
import { formatApart, formatList, formatNumber, formatPercent } from "./format";
import {
  Amounts,
  Draft,
  INPUTS,
  InputKey,
  InputValue,
  PARAMETERS,
  Parameter,
  isParameter,
  isPercentInput,
  labelOf,
  rangeOf,
} from "./inputs";
import { curveNameOf, curveOf, inputsOfCurve } from "./market";
import { Model } from "./model";
import { InputProblem } from "./problem";
import { priceProblem } from "./runnable";

export type Checked = { kind: "model"; model: Model } | { kind: "badInput"; problems: InputProblem[] };

/** Beyond these sizes, products of inputs overflow a double. */
export const LARGEST_INPUT = 1e30;
export const SMALLEST_INPUT = 1e-50;

/**
 * Every amount at 0. V8 lays out an object by the first values that its fields hold. Had those been 0, the first
 * fraction in each field would change the layout, and discard the compiled code; so the fields begin undefined.
 */
const NO_AMOUNTS = { ...Object.fromEntries(PARAMETERS.map((key) => [key, undefined])) } as unknown as Amounts;
for (const key of PARAMETERS) NO_AMOUNTS[key] = 0;

/** For each input that takes a number, a range. A value strictly inside it, and not tiny, needs no closer look. */
const PLAINLY_LEGAL = new Map<string, { min: number; max: number }>(
  PARAMETERS.map((key) => [
    key,
    { min: Math.max(-LARGEST_INPUT, rangeOf(key).min), max: Math.min(LARGEST_INPUT, rangeOf(key).max) },
  ]),
);

/** The draft's numbers, with a problem for each that is out of its range. */
export function amountsOf(draft: Draft, problems: InputProblem[]): Amounts {
  const amounts = { ...NO_AMOUNTS };
  for (const name in draft) {
    const key = name as InputKey;
    const value = draft[key];
    if (value === undefined || value === 0 || typeof value === "object") continue;
    const range = PLAINLY_LEGAL.get(key);
    if (typeof value === "number" && range) {
      amounts[key as Parameter] = value;
      if (value > range.min && value < range.max && Math.abs(value) > SMALLEST_INPUT) continue;
    }
    const message = valueProblem(key, value);
    if (message) problems.push({ keys: [key], message });
  }
  amounts.materialCost ||= amounts.unitCost;
  return amounts;
}

/** The one gate between what users give and what the solver may assume. It lists every problem at once. */
export function checkModel(draft: Draft): Checked {
  const problems: InputProblem[] = [];
  const amounts = amountsOf(draft, problems);
  const missing = missingInputs(draft, amounts);
  if (problems.length === 0) {
    addContradictions(draft, amounts, problems);
    const unconverted = convertPeriods(draft, amounts);
    if (unconverted) problems.push(unconverted);
  }
  if (missing) problems.unshift(missing);
  if (problems.length > 0) return { kind: "badInput", problems };
  const model = buildModel(draft, amounts);
  const refused = combinationProblem(model);
  return refused ? { kind: "badInput", problems: [refused] } : { kind: "model", model };
}

function valueProblem(key: InputKey, value: InputValue): string | undefined {
  if (!isParameter(key)) {
    const { choices, unit } = INPUTS[key];
    return choices!.includes(String(value)) ? undefined : `${labelOf(key)} is ${value}; it must be ${unit.text}.`;
  }
  if (typeof value === "number") return rangeProblem(key, value);
  return value === "best" && INPUTS[key].decision ? undefined : `${labelOf(key)} is "${value}"; it must be a number.`;
}

function rangeProblem(key: Parameter, value: number): string | undefined {
  const { min, max, maxIsOpen } = rangeOf(key);
  const inRange = (candidate: number): boolean => candidate >= min && (maxIsOpen ? candidate < max : candidate <= max);
  if (inRange(value)) {
    const size = Math.abs(value);
    if (size <= LARGEST_INPUT && size >= SMALLEST_INPUT) return undefined;
    return `${labelOf(key)} is ${formatNumber(value)}; its size must be between 1e-50 and 1e30. Use other units.`;
  }
  const rule = value < min ? `${min} or more` : maxIsOpen ? `below ${max}` : `at most ${max}`;
  const [shown] = formatApart(value, value === max ? 0 : value < min ? min : max);
  const refusal = `${labelOf(key)} is ${shown}; it must be ${rule}.`;
  // Whoever asks for a service of 100% does not mean 1%.
  if (value === 1 && (key === "serviceLevel" || key === "fillRate"))
    return `${refusal} No safety stock is enough for 100%; try 99.9%.`;
  return isPercentInput(key) && inRange(value / 100) ? `${refusal} Did you mean ${shown}%?` : refusal;
}

const ELASTIC_CURVES = CURVE_NAMES.filter((name) => CURVE_FAMILIES[name].needs.includes("priceElasticity"));
/** A blank Demand curve means the paper's, so these need it filled in. */
const OF_OTHER_CURVES = CURVE_INPUTS.filter((key) => !CURVE_FAMILIES.paper.needs.includes(key));

/** What may stand in for a missing input. */
const ALTERNATIVES: Partial<Record<InputKey, string>> = {
  setupCost: "For a bought item, give Order cost instead.",
  holdingCost: "For a holding cost in percent, give Carrying rate and Unit cost instead.",
  reworkRate: "Defects need a rework rate above 0, or a Scrap share of 100%.",
  demandCurve: `For an elasticity it must be ${ELASTIC_CURVES.join(" or ")}.`,
  demandScale: `The demand curve is not needed if you give ${labelOf("demand")}.`,
  maximumPrice: `The demand curve is not needed if you give ${labelOf("demand")}.`,
};

function missingInputs(draft: Draft, amounts: Amounts): InputProblem | undefined {
  const keys: InputKey[] = [];
  if (draft.setupCost === undefined && !amounts.orderCost) keys.push("setupCost");
  if (draft.holdingCost === undefined && !amounts.carryingRate) keys.push("holdingCost");
  // With a demand curve, or the start of one, the job may be the price alone.
  const prices = (): unknown =>
    curveOf({ given: draft, amounts }) || (!amounts.demand && (amounts.priceElasticity || amounts.maximumPrice));
  if (keys.length > 0 && saysNothingOfLots(draft, amounts) && prices()) keys.length = 0;
  if (!amounts.reworkRate && (amounts.defectRate || amounts.worstDefectRate) && amounts.scrapShare < 1)
    keys.push("reworkRate");
  if (!amounts.demand && !inputsOfCurve(draft).every((key) => amounts[key])) {
    const isOthers = OF_OTHER_CURVES.some((key) => amounts[key]);
    const isPapers = amounts.minimumPrice || amounts.maximumPrice || amounts.demandScale;
    if (isOthers && !isPapers && !draft.demandCurve) keys.push("demandCurve");
    else if (!isOthers && !isPapers && curveNameOf(draft) === "paper") keys.push("demand");
    else for (const key of inputsOfCurve(draft)) if (!amounts[key]) keys.push(key);
  }
  if (keys.length === 0) return undefined;
  const names = formatList(keys.map(labelOf));
  const cure = keys.length > 1 ? `Add their values: ${names} are missing.` : `Add a value: ${names} is missing.`;
  const hints = new Set(keys.flatMap((key) => ALTERNATIVES[key] ?? []));
  return {
    keys,
    missing: keys,
    message: [cure, ...hints].join(" "),
  };
}

function addContradictions(draft: Draft, amounts: Amounts, problems: InputProblem[]): void {
  const shown = (key: Parameter): string => formatNumber(amounts[key], 12);
  const report = (key: Parameter, rule: string, other: Parameter): void => {
    const message = `${labelOf(key)} is ${shown(key)}; it must be ${rule} ${labelOf(other)}, which is ${shown(other)}.`;
    problems.push({ keys: [key, other], message });
  };
  const { minimumPrice, maximumPrice, price, defectRate, worstDefectRate } = amounts;
  if (!amounts.demand && draft.demandCurve && draft.demandCurve !== "paper") {
    const problem = curveProblem(draft, amounts);
    if (problem) problems.push(problem);
  } else if (!amounts.demand && maximumPrice) {
    if (minimumPrice >= maximumPrice) report("maximumPrice", "above", "minimumPrice");
    else if (price && price <= minimumPrice) report("price", "above", "minimumPrice");
    else if (price >= maximumPrice) report("price", "below", "maximumPrice");
  }
  if (worstDefectRate && worstDefectRate < defectRate) report("worstDefectRate", "at least", "defectRate");
  // No share between 0 and 1 can spread more than this; a larger SD would make holding cost negative.
  const largestSd = Math.sqrt(defectRate * (1 - defectRate));
  if (amounts.defectRateSd > largestSd)
    report("defectRateSd", `at most ${formatNumber(largestSd)} given`, "defectRate");
  if (draft.mode === "paper" && draft.outsourcedShare === "best") {
    problems.push({
      keys: ["outsourcedShare", "mode"],
      message: `${labelOf("outsourcedShare")} is "best", but paper mode keeps it fixed. Give a share, or set Mode to runnable.`,
    });
  }
  const doubt = unitCostDoubt(draft, amounts) ?? blankDoubt(draft, amounts);
  if (doubt) problems.push(doubt);
}

/** The inputs of a curve other than the paper's contradict each other, or the price. */
function curveProblem(draft: Draft, amounts: Amounts): InputProblem | undefined {
  const [curve, needs] = [curveOf({ given: draft, amounts }), inputsOfCurve(draft)];
  if (!curve && needs.every((key) => amounts[key])) {
    const values = formatList(needs.map((key) => `${labelOf(key)} ${formatNumber(amounts[key], 12)}`));
    return { keys: [...needs], message: `No ${curveNameOf(draft)} demand curve has ${values}. Change one of them.` };
  }
  const message = amounts.price && priceProblem(curve, amounts.price);
  if (!message) return undefined;
  const { volume } = CURVE_FAMILIES[curveNameOf(draft)];
  return { keys: ["price", ...needs.filter((key) => key !== volume)], message };
}

/** Which of K and h is a 0 that may be a blank cell, with no Order cost or Carrying rate to take its place. */
export function doubtfulZero({ zeroMayBeBlank }: Draft, amounts: Amounts): "setupCost" | "holdingCost" | undefined {
  if (!zeroMayBeBlank) return undefined;
  if (!amounts.setupCost && !amounts.orderCost && zeroMayBeBlank?.includes("setupCost")) return "setupCost";
  if (!amounts.holdingCost && !amounts.carryingRate && zeroMayBeBlank?.includes("holdingCost")) return "holdingCost";
  return undefined;
}

/**
 * Refuses a K or h that may be a blank if Kc or hc is given, since that small part alone would then set the lot. With
 * no carbon part the plan goes ahead, and its status shows the doubt.
 */
function blankDoubt(draft: Draft, amounts: Amounts): InputProblem | undefined {
  const key = doubtfulZero(draft, amounts);
  if (!key || draft[key] !== 0 || !amounts[key === "setupCost" ? "setupCarbonCost" : "holdingCarbonCost"])
    return undefined;
  return {
    keys: [key],
    message: `${labelOf(key)} is missing or 0. Fill it in; if it really is 0, add "(may be 0)" to its label.`,
  };
}

function unitCostDoubt(draft: Draft, amounts: Amounts): InputProblem | undefined {
  const { unitCost, materialCost, developmentCost, toolCost, carryingRate } = amounts;
  const other = unitCost !== materialCost ? "materialCost" : developmentCost ? "developmentCost" : "toolCost";
  if (unitCost && amounts[other]) {
    return {
      keys: ["unitCost", other],
      message:
        `Is Unit cost, ${formatNumber(unitCost)}, the whole cost of a unit? If so, remove ${labelOf(other)}. ` +
        (other === "materialCost" ? "If not, remove Unit cost." : `If not, label it ${labelOf("materialCost")}.`),
    };
  }
  const hasValue =
    materialCost || developmentCost || toolCost || (draft.outsourcedShare === 1 && amounts.supplierUnitPrice);
  if (!carryingRate || hasValue) return undefined;
  return {
    keys: ["carryingRate", "unitCost"],
    missing: ["unitCost"],
    message: `Add Unit cost. Carrying rate is ${formatPercent(carryingRate)} of a unit's value, and no value is given.`,
  };
}
