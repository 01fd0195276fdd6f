import fc from "fast-check";
import { ordinaryModel, randomSource } from "./randomModels";

fc.configureGlobal({ seed: 2023, numRuns: 200 });

export const models = fc.noShrink(fc.integer()).map((seed) => ordinaryModel(randomSource(seed)));

/** A model with any plan in its domain, runnable or not. */
export const modelsWithPlans = fc.tuple(models, fc.noShrink(fc.integer())).map(([inputs, seed]) => {
  const { between, scale, pick } = randomSource(seed);
  const share = pick([0, 1, inputs.pi, inputs.pi]);
  const price = inputs.pmin + between(0.02, 0.98) * (inputs.pmax - inputs.pmin);
  const plan = { rate: inputs.xi1 * scale(0.3, 50), lotSize: inputs.xi1 * scale(0.05, 5), price, share };
  return { inputs: { ...inputs, pi: share, Mode: pick(["runnable", "paper"]) }, plan };
});

export { fc };
