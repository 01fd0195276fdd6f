import { CURVE_FAMILIES } from "../../src/model/curves/families";
import { CurveName } from "../../src/model/curves/names";
import { Parameter, shortLabel } from "../../src/model/inputs";
import { Inputs } from "../support/models";

/** A value for each input of every curve. Together they sell some thousands at a price near 20. */
const SAMPLE_VALUES: Partial<Record<Parameter, number>> = {
  minimumPrice: 6,
  maximumPrice: 40,
  demandScale: 3000,
  referencePrice: 20,
  referenceDemand: 5000,
  priceElasticity: 2.5,
};

export function sampleInputs(name: CurveName): Inputs {
  const { needs, ends = [] } = CURVE_FAMILIES[name];
  const values = [...ends, ...needs].map((key) => {
    if (!SAMPLE_VALUES[key]) throw new Error(`Give ${key} a value in test/extending/sampleCurves.ts.`);
    return [shortLabel(key), SAMPLE_VALUES[key]];
  });
  return { "Demand curve": name, ...Object.fromEntries(values) };
}
