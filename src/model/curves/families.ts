import { Parameter, labelOf } from "../inputs";
import { ConstantElasticityCurve } from "./constantElasticity";
import { CurveFamily, throughReferencePoint } from "./curve";
import { LinearCurve } from "./linear";
import { CurveName } from "./names";
import { PaperCurve } from "./paper";

export const CURVE_FAMILIES: Record<CurveName, CurveFamily> = {
  paper: {
    title: "The paper's curve",
    needs: ["maximumPrice", "demandScale"],
    volume: "demandScale",
    ends: ["minimumPrice", "maximumPrice"],
    toEarnMore: `${labelOf("maximumPrice")} or ${labelOf("demandScale")}`,
    build: ({ minimumPrice, maximumPrice, demandScale }) =>
      demandScale > 0 && maximumPrice > minimumPrice
        ? new PaperCurve(minimumPrice, maximumPrice, demandScale)
        : undefined,
  },
  linear: throughReferencePoint("A straight line", LinearCurve),
  "constant elasticity": throughReferencePoint("Constant elasticity", ConstantElasticityCurve),
};

const FAMILIES = Object.values(CURVE_FAMILIES);

/** Every input that some curve needs. */
export const CURVE_INPUTS: Parameter[] = [...new Set(FAMILIES.flatMap(({ needs }) => needs))];

/** The inputs that say how much is sold: Demand, and what each curve has in its place. */
export const DEMAND_INPUTS: Parameter[] = ["demand", ...new Set(FAMILIES.map(({ volume }) => volume))];
