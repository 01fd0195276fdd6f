import { suggestRange } from "../../analysis/sweepRange";
import { Parameter, rangeOf } from "../../model/inputs";
import { Model } from "../../model/model";
import { evenSteps } from "../../model/numerics";
import { InputError, readOptionalNumber } from "../../read";
import { Steps } from "../../reports/report";
import { countsWhole } from "../../results/wording";
import { AxisForm } from "./settings";

/** A two-way table of the usual size fits on a page. */
export function stepCount({ steps }: AxisForm, isTwoWay: boolean): number {
  const count = readOptionalNumber(steps, "Points") ?? (isTwoWay ? 9 : 21);
  if (!Number.isInteger(count) || count < 2)
    throw new InputError(`Points is ${count}; it must be a whole number, 2 or more.`);
  return count;
}

export function stepsOf(axis: AxisForm, model: Model, isTwoWay: boolean): Steps {
  const { parameter } = axis;
  const [from, to] = suggestedSpan(model, parameter, stepCount(axis, isTwoWay));
  const values = evenSteps(
    readOptionalNumber(axis.from, "From") ?? from,
    readOptionalNumber(axis.to, "To") ?? to,
    stepCount(axis, isTwoWay),
  );
  const step = parameter === "lotSize" && (model.amounts.lotMultiple || Number(countsWhole(model.given)));
  if (!step) return { parameter, values };
  // Only lots that can be ordered are worth trying.
  return { parameter, values: [...new Set(values.map((lot) => step * Math.max(1, Math.round(lot / step))))] };
}

/** A range centred on the input's value is adjusted so that the value is one of the points and the steps are round. */
export function suggestedSpan(model: Model, parameter: Parameter, count: number): [from: number, to: number] {
  const [from, to] = suggestRange(model, parameter);
  const value = Number(model.given[parameter]);
  if (!(Math.abs(from + to - 2 * value) < 0.02 * value) || count < 3) return [from, to];
  const even = (to - from) / (count - 1);
  const power = 10 ** Math.floor(Math.log10(even));
  const steps = [1, 1.25, 2, 2.5, 5, 10].map((step) => step * power);
  const step = steps.reduce((near, each) =>
    Math.abs(Math.log(each / even)) < Math.abs(Math.log(near / even)) ? each : near,
  );
  const low = value - step * Math.floor((count - 1) / 2);
  const ends = [low, low + step * (count - 1)].map((end) => Number(end.toPrecision(12)));
  return ends[0] > 0 && ends[1] < rangeOf(parameter).max ? [ends[0], ends[1]] : [from, to];
}
