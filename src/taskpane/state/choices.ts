// A saved form may name an input or an output that today's inputs lack, such as profit where there is no price.
import { inputMeant } from "../../analysis/vary";
import { Parameter, TWINS } from "../../model/inputs";
import { Model, isPriced } from "../../model/model";
import { SAFETY_KEYS, hasSafetyStock } from "../../model/stocking";
import { unitValue } from "../../model/unitCost";
import { ProductList, isTotal } from "../../read";
import { NUMERIC_OUTPUTS, NumericOutput } from "../../results/outputs";

export function parameterFor({ given }: Model, key: Parameter): Parameter {
  const other = key === "holdingCost" ? "carryingRate" : (TWINS[key] as Parameter | undefined);
  return other && !given[key] && given[other] ? other : inputMeant(given, key);
}

/** `varied` are the inputs that the view supplies. */
export function outputsFor(model: Model, varied: Parameter[]): NumericOutput[] {
  const priced = isPriced(model) || varied.includes("price");
  const hasRate = !model.supply.atOnce || varied.includes("rate");
  const applies: Partial<Record<NumericOutput, boolean>> = {
    profit: priced,
    price: priced,
    revenue: priced,
    moneyInStock: model.hasLots && unitValue(model, model.limits.share.fixed === 1) > 0,
    rate: hasRate,
    runTime: hasRate,
    reorderPoint: model.stocking?.leadTime !== undefined || varied.includes("leadTime"),
    safetyStock: hasSafetyStock(model.stocking) || SAFETY_KEYS.some((key) => varied.includes(key)),
    backlog: model.amounts.backorderCost > 0 || varied.includes("backorderCost"),
    emissions: model.tonnes !== undefined,
    saving: model.currentLotSize !== undefined || varied.includes("currentLotSize"),
  };
  return NUMERIC_OUTPUTS.filter((output) => applies[output] ?? true);
}

export function outputAmong(choices: NumericOutput[], output: NumericOutput): NumericOutput {
  return choices.includes(output) ? output : choices[0];
}

const MOST_CHOICES = 5000;

/** The name of each product, by the number of its row. */
export function namesOfRows(list: ProductList): Map<string, string> {
  const at = Math.max(0, list.textHeadings.indexOf(list.nameHeading));
  const rows = Array.from(
    { length: Math.min(list.count, MOST_CHOICES) },
    (_, row) => [String(row), String(list.texts(row)[at])] as const,
  );
  return new Map(rows.filter(([, name]) => name && !isTotal(name)));
}
