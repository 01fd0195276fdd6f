import { checkModel } from "../../src/model/check";
import { INPUTS, INPUT_KEYS } from "../../src/model/inputs";
import optimaCases from "../cases/optima.json";
import referenceCases from "../cases/reference.json";

/** Inputs by their label in docs/inputs.md, as the files in test/cases hold them. */
export type Inputs = Record<string, any>;

export const reference: Record<string, any[]> = referenceCases;
export const optima: { inputs: Inputs; best: Record<string, number>; atCapacity: boolean }[] = optimaCases;
export const example1: Inputs = reference.published[1].inputs;
export const printed1: Inputs = reference.computed[0].inputs;
export const textbook: Inputs = reference.textbook[0].inputs;

const KEYS = new Map(INPUT_KEYS.map((key) => [INPUTS[key].symbol ?? INPUTS[key].name, key]));

export const draftOf = (inputs: Inputs) =>
  Object.fromEntries(Object.entries(inputs).map(([label, value]) => [KEYS.get(label), value]));

export function modelOf(inputs: Inputs) {
  const checked = checkModel(draftOf(inputs));
  if (checked.kind !== "model") throw new Error(checked.problems.map((problem) => problem.message).join(" "));
  return checked.model;
}

/** A two-column block of labels and values. */
export const blockOf = (inputs: Inputs): any[][] => Object.entries(inputs);

/** A header and a row per product. */
export function tableOf(products: Inputs[]): any[][] {
  const labels = [...new Set(products.flatMap(Object.keys))];
  return [
    ["SKU", ...labels],
    ...products.map((product, index) => [`SKU-${index + 1}`, ...labels.map((label) => product[label] ?? "")]),
  ];
}
