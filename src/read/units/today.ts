// Today's stock is counted as the demand is. Where it cannot be, only the order is refused, and never the plan.
import { hasOwn } from "../../model/builtIns";
import { quote } from "../cells/grid";
import { isFilled } from "../field";
import { Matching } from "../matching/matching";
import { DEMANDS } from "../vocabulary/terms";
import { PACKS, SCALE_SIZES } from "../vocabulary/unitWords";
import { packSizes } from "./packs";

export function settleTodayUnits(matching: Matching): void {
  const counts = matching.today.filter(({ key, field }) => key !== "startDate" && isFilled(field));
  const [demand] = matching.given(...DEMANDS);
  const base = (demand ?? counts.find(({ unit }) => unit.measure))?.unit.measure;
  const sizes = packSizes(matching);
  // A smallest order in cases shows that the supplier ships whole ones.
  const [least] = matching.given("minLotSize");
  if (least?.converter?.power === 1) matching.orderPack = least.converter.field;
  for (const match of counts) {
    const { measure = base, scale } = match.unit;
    if (scale) match.factor = SCALE_SIZES[scale];
    const [own, common] = [measure, base].map((each) => each ?? "unit");
    if (own === common) continue;
    const pack = [own, common].find((each) => hasOwn(PACKS, each));
    const size = sizes.find(({ unit }) => unit.measure === pack) ?? sizes.find(({ unit }) => unit.measure === "pack");
    const counted = `${quote(match.field.label)} is counted by the ${own}`;
    if (pack && size && [own, common].includes("unit"))
      match.converter = { field: size.field, power: own === pack ? 1 : -1 };
    else if (!base) matching.stockDoubts.push(`${counted}, and so the demand is taken to be`);
    else
      matching.stockFault ??= `Give both in one measure, or add Pack size: ${counted}, and ${demand ? "the demand" : "another figure"} by the ${common}.`;
  }
}
