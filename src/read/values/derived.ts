import { formatNumber, formatPercent } from "../../model/format";
import { Draft, labelOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { labelToOffer } from "../findings/fixes";
import { areSeparateCosts } from "../matching/holding";
import { Match } from "../matching/matching";
import { percentForAmount } from "../units/unitChecks";
import { Row, addDoubt } from "./amounts";

/** What follows from several values together. */
export function complete({ draft, problems, notes }: Row, used: Match[], shared: Draft): void {
  const { holdingCost, carryingRate, reworkRate, supplierUnitPrice } = draft;
  const ownCost = draft.unitCost || draft.materialCost;
  if (holdingCost && carryingRate && Math.abs(+holdingCost / (+carryingRate * Number(ownCost)) - 1) < 0.005) {
    const { field } = used.find(({ key }) => key === "holdingCost")!;
    if (field.rank === 0 && field.label !== "h" && !areSeparateCosts(used)) {
      draft.holdingCost = 0;
      notes.push(`${quote(field.label)} is the carrying rate times the unit cost, so it is counted once.`);
    }
  }
  if (
    reworkRate &&
    +reworkRate > 0 &&
    +reworkRate < 1 &&
    !draft.defectRate &&
    !draft.worstDefectRate &&
    Number(draft.demand) > 1
  ) {
    const match = used.find(({ key }) => key === "reworkRate")!;
    if (match.field.label !== "P1")
      problems.push({
        message: percentForAmount(match, formatNumber(+reworkRate)),
        cell: match.field.position && match.field.cell,
      });
  }
  if (supplierUnitPrice && !ownCost && !draft.outsourcedShare && draft.mode !== "paper") {
    const makes = draft.rate || draft.minRate || draft.maxRate || draft.developmentCost || draft.toolCost;
    if (!makes && shared.outsourcedShare === undefined) draft.outsourcedShare = 1;
  }
}

/** Turns what a cell says into its input: 2% off into a price, a demand in money into units. */
export function derive({ key, as, field }: Match, row: Row): void {
  const { draft } = row;
  const value = draft[key];
  // A share of the hours is converted later, once each period's hours are known.
  if (typeof value !== "number" || value === 0 || as === "shareOfHours") return;
  const cost = Number(draft.unitCost || draft.materialCost || draft.supplierUnitPrice || 0);
  const listPrice = Number(draft.supplierUnitPrice || cost);
  const price = typeof draft.price === "number" ? draft.price : 0;
  const name = quote(field.label);
  const set = (amount: number, how: string): void => {
    draft[key] = Number(amount.toPrecision(15));
    row.notes.push(`${labelOf(key)} is ${formatNumber(amount)}: ${how}.`);
  };
  if (as === "complement") set(1 - value, `100% less ${name}`);
  else if (as === "shareOff" && listPrice)
    set(listPrice * (1 - value), `${formatPercent(value)} off ${formatNumber(listPrice)}`);
  else if (as === "amountOff" && listPrice)
    set(listPrice - value, `${formatNumber(value)} off ${formatNumber(listPrice)}`);
  else if (as === "shareOfPrice" && price) set(value * price, `${formatPercent(value)} of the selling price`);
  else if (as === "overLeadTime" && draft.leadTime)
    set(value / Math.sqrt(Number(draft.leadTime)), `${name} spread over the lead time`);
  else if (as === "inMoney" && (cost || price)) {
    const isAtPrice = !cost || (price > 0 && field.meaning.phrase.concepts.includes("sales"));
    const clause = `${name} is money, and is divided by the ${isAtPrice ? "selling price" : "unit cost"}`;
    set(value / (isAtPrice ? price : cost), clause);
    if ((cost && price) || !(field.unit.money || field.meaning.phrase.concepts.includes("value")))
      addDoubt(row, clause);
  } else {
    const lacking = as === "shareOfPrice" ? "price" : as === "overLeadTime" ? "leadTime" : "unitCost";
    row.problems.push({
      message: `Add ${labelToOffer(lacking)}: ${name} needs it.`,
      keys: [lacking],
      missing: [lacking],
    });
  }
}
