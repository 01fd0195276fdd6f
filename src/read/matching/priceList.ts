// Fits a price list to the rest of the sheet. It may supply the unit cost and the minimum lot.
import { formatNumber } from "../../model/format";
import { BREAKS, nameOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { sampleOf } from "../field";
import { UNIT_VALUES } from "../vocabulary/terms";
import { offersFor } from "./guesses";
import { Match, Matching } from "./matching";
import { sayTakenAs } from "./names";

export function completePriceList(matching: Matching): void {
  const [[firstQuantity, firstPrice]] = BREAKS;
  const [quantity, price] = [firstQuantity, firstPrice].map((key) => matching.given(key)[0]);
  if (!quantity && !price) return;
  if (!quantity || !price) return pairUp(matching, quantity ?? price);
  const mayGivePrice = offersFor(matching, UNIT_VALUES).some(({ field }) => field.meaning.kind === "term");
  if (!quantity.field.isBand || price.as || matching.has(...UNIT_VALUES) || mayGivePrice) return;

  // With no price below the first band, nothing can be bought below it.
  price.key = "unitCost";
  const [stated] = matching.given("minLotSize");
  if (stated && sampleOf(stated.field) >= sampleOf(quantity.field))
    return matching.setAside(quantity.field, "compared", `${quote(stated.field.label)} is as large`);
  if (stated) matching.setAside(stated.field, "compared", "the price list starts above it");
  quantity.key = "minLotSize";
  matching.note(
    "label",
    quantity.field,
    `The price list starts at ${formatNumber(sampleOf(quantity.field))}, which is taken as the least order.`,
  );
}

/** "Discount" needs the quantity that earns it. */
function pairUp(matching: Matching, half: Match): void {
  const lacking = half.key === "breakQuantity1" ? "breakPrice1" : "breakQuantity1";
  const [offer] = offersFor(matching, [lacking]);
  if (offer) {
    matching.take(offer.field, offer.candidate);
    sayTakenAs(matching, offer.field, lacking);
  } else if (half.strength !== "named") {
    const why = lacking === "breakPrice1" ? "no price or discount goes with it" : "no quantity goes with it";
    matching.setAside(half.field, "open", why, `For a quantity discount, add "${nameOf(lacking)}".`);
  }
}
