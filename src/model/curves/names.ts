/** The words that Demand curve takes. A blank means the first. docs/extending.md says how to add one. */
export const CURVE_NAMES = ["paper", "linear", "constant elasticity"] as const;
export type CurveName = (typeof CURVE_NAMES)[number];
