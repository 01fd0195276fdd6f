// What a label may mean when it is no exact name. A label's signs are its concepts (words.ts), its topics (topics.ts),
// what follows "per" (/order, /lot, /setup), and these from its unit:
//   $ money   % a percentage   timed "per day"   duration "days"   each "per unit"   counted "units"
//   pack "case"   bulk "pallet"   room "square feet"   exchange "EUR/USD"
// A label with no word that EPQ does not know is "plain".
import { InputKey } from "../../model/inputs";

/** How a value becomes its input: a discount taken off the unit cost, a risk taken from 100%, and so on. */
export type Derivation =
  "shareOff" | "amountOff" | "complement" | "overLeadTime" | "shareOfPrice" | "inMoney" | "shareOfHours";

/**
 * A part is summed with other parts. A base is a part that can stand alone. An added one is summed even with a whole.
 */
export type Role = "part" | "base" | "added";

export interface Guess {
  is: InputKey;
  /** The signs that the label must all have; a|b means either. */
  has: string;
  /** Any of these rules it out. */
  not?: string;
  role?: Role;
  as?: Derivation;
  /** It is taken only if the plan needs that input and nothing else gives it. */
  weak?: true;
  /** The field's first value must lie between these. */
  between?: [number, number];
}

/**
 * Signs that change what any label means, as in "Previous demand". Such a label is offered as a fix, but never taken.
 */
export const NEVER_TAKEN = "elsewhere change dated extreme";

const COST = "cost|price|$";
const MONEY = "cost price value $";
const TIME = "time|duration";
const BY_ORDER = "/order|/lot";
const OF_STOCK = "holding storage capital risk stock";
const NOT_A_UNIT_COST = `order /order /lot /setup setup total timed % discount rework scrap carbon backorder shortage stockout ${OF_STOCK}`;
const NOT_A_DELAY = `${MONEY} % sd variability max min each timed result cycle number`;
const NOT_DEMAND =
  "cost price % sd variability leadtime max min safety onhand stock time space discount stockout backorder " +
  "factor share elasticity /order /lot order lot defect scrap supplier cycle";

/** In rank order. */
// prettier-ignore
export const GUESSES: Guess[] = [
  { is: "safetyFactor", has: "z", not: "cost", between: [0, 6] },
  { is: "safetyTime", has: `safety ${TIME}|leadtime`, not: `${MONEY} % z` },
  { is: "safetyStock", has: "safety", not: `${MONEY} % z factor time duration leadtime rop` },
  { is: "shelfLife", has: "shelflife", not: `${MONEY} % onhand min` },
  { is: "serviceLevel", has: "stockout chance", not: `${MONEY} not`, as: "complement" },
  { is: "serviceLevel", has: "stockout|instock chance", not: MONEY },
  { is: "serviceLevel", has: "servicelevel|service", not: `${MONEY} z time duration fillrate`, between: [0.5, 100] },
  { is: "fillRate", has: "fillrate", not: "current supplier", between: [0.5, 100] },
  { is: "demandSd", has: "sd leadtime demand|sales|counted", not: `${MONEY} duration`, as: "overLeadTime" },
  { is: "leadTimeSd", has: "sd leadtime|transit|freight", not: `${MONEY} % demand sales counted result` },
  { is: "leadTimeSd", has: "variability leadtime|transit", not: `${MONEY} % demand sales counted result`, weak: true },
  { is: "reviewPeriod", has: `review ${TIME}|cycle`, not: `${MONEY} % leadtime demand sales sd number code` },
  { is: "reviewPeriod", has: "order result duration", not: `${MONEY} % leadtime stock best`, weak: true },
  { is: "demandSd", has: "sd", not: `${MONEY} % leadtime time duration defect number result` },
  { is: "demandSd", has: "variability demand|sales|timed", not: `${MONEY} % leadtime`, weak: true },
  { is: "setupTime", has: `setup ${TIME}`, not: `${MONEY} total timed` },
  { is: "leadTime", has: "leadtime", not: `${MONEY} % sd variability demand sales max min safety review counted` },
  { is: "leadTime", has: "supplier freight|transit duration", not: `${MONEY} % sd variability max min result` },
  { is: "leadTime", has: `transit|freight ${TIME}`, not: NOT_A_DELAY, role: "part" },
  { is: "leadTime", has: `handling|order ${TIME}`, not: NOT_A_DELAY, role: "part", weak: true },

  { is: "breakQuantity1", has: "discount|break quantity|counted|order|min|lot", not: "% cost $ each rate" },
  { is: "breakPrice1", has: "discount price|cost", not: "% total timed order holding" },
  { is: "breakPrice1", has: "discount $|each", not: "% total timed", as: "amountOff" },
  { is: "breakPrice1", has: "discount", not: "total timed cost finance", as: "shareOff" },

  { is: "minOrderValue", has: "min|moq order|moq|purchase value|$", not: "cost each discount" },
  { is: "maxOrderValue", has: "max|limit|budget order|/order value|$|budget", not: "cost each timed" },
  { is: "minLotSize", has: "moq", not: `${MONEY} discount` },
  { is: "minLotSize", has: "min order|lot|purchase", not: `${MONEY} discount stock number time duration timed rop` },
  { is: "maxLotSize", has: "max|limit order|lot|/order|/lot", not: `${MONEY} stock number time duration timed rop` },
  { is: "lotMultiple", has: "multiple", not: MONEY },
  { is: "lotMultiple", has: "pack quantity|packed", not: `${MONEY} space room demand sales timed stock order lot total thing bulk packs` },
  { is: "spacePerUnit", has: "space|room each", not: `${MONEY} capacity limit available total` },
  { is: "spaceLimit", has: "space|room limit|max|capacity|available|total|storage", not: `${MONEY} each demand` },
  { is: "stockBudget", has: "budget stock|limit|max|available", not: "timed cost % demand sales volume each" },
  { is: "stockBudget", has: "stock value|$ limit", not: "timed" },
  { is: "stockLimit", has: "storage|holding|stock|vessel capacity|limit", not: `${MONEY} % timed production min` },
  { is: "stockLimit", has: "storage|vessel max", not: `${MONEY} % timed time duration` },

  { is: "backorderCost", has: `backorder|shortage|stockout ${COST}|stockout timed each`, not: "total %" },
  { is: "setupCost", has: `setup|/setup ${COST}`, not: "total timed each carbon holding %" },
  { is: "setupCost", has: "setup|/setup cost|$|labour hourly", not: "total each counted carbon holding %" },
  { is: "orderCost", has: `freight|handling|labour ${BY_ORDER}|order`, not: "total timed each % time duration counted setup quantity", role: "part" },
  { is: "orderCost", has: "order|/order cost|$", not: "total timed each % holding value discount backorder price rop setup number" },
  { is: "setupCost", has: "/lot cost|$", not: "total timed % holding value material price" },
  { is: "carryingRate", has: "capital", not: "$ each total budget limit available onhand", role: "part", between: [0, 60] },
  { is: "carryingRate", has: "carrying|holding|stock %|rate|share", not: "storage risk total $ result finance onhand stockout service safety production demand" },
  { is: "carryingRate", has: "storage|risk %|rate|share", not: "$ each capacity result space", role: "part" },
  { is: "holdingCost", has: `carrying ${COST}|each`, not: "safety carbon rework capacity" },
  { is: "holdingCost", has: `storage|risk|capital|holding ${COST}|each|risk`, not: "total safety carbon rework /order budget room", role: "part" },
  { is: "holdingCost", has: "storage", not: "total capacity limit max min space counted time duration number onhand stock", role: "part", between: [0, 0.99] },
  { is: "holdingCost", has: "stock|instock cost each timed", not: "total safety" },
  { is: "carryingRate", has: "upkeep|handling|labour", not: "$ each finance /order time", role: "part", weak: true, between: [0, 0.1] },
  { is: "holdingCost", has: "upkeep|handling each timed", not: "total %", role: "part" },

  { is: "price", has: "sales price", not: "total % min max discount" },
  { is: "price", has: "sales $ each", not: "total % min max discount cost timed finance value" },
  { is: "supplierUnitPrice", has: `outsourced|supplier ${COST}`, not: NOT_A_UNIT_COST },
  { is: "unitCost", has: "freight|handling|labour each", not: `${NOT_A_UNIT_COST} time duration`, role: "part" },
  { is: "unitCost", has: "labour cost", not: `${NOT_A_UNIT_COST} time duration fixed`, role: "part" },
  { is: "unitCost", has: "material|purchase cost|price|$|each", not: `${NOT_A_UNIT_COST} demand quantity thing`, role: "base" },
  { is: "unitCost", has: "cost|value production|each", not: `${NOT_A_UNIT_COST} freight handling labour sales upkeep fixed` },
  { is: "defectRate", has: "defect %|rate|share", not: `${MONEY} max worst sd timed rework scrap` },
  { is: "currentLotSize", has: "current order|lot|/order|/lot", not: `${MONEY} stock number time duration timed rop %` },
  { is: "rate", has: "production|line|speed|capacity timed", not: `${MONEY} % demand sales duration time rework storage total number min order lot defect supplier` },
  { is: "rate", has: "production rate|speed", not: `${MONEY} % demand rework defect min` },
  { is: "rate", has: "process rate|speed timed", not: `${MONEY} % demand sales duration time rework defect min` },
  { is: "demand", has: "order timed counted", not: `${MONEY} % sd max min lot quantity number supplier purchase production each` },
  { is: "demand", has: "demand", not: `${NOT_DEMAND} production` },
  { is: "demand", has: "sales|forecast|volume timed|counted|quantity|volume|budget", not: `${NOT_DEMAND} $ value room production each` },
  { is: "demand", has: "shipped timed counted", not: `${NOT_DEMAND} $ value each duration number purchase capacity limit` },
  { is: "workingDays", has: "days", not: `${MONEY} leadtime off stock time`, between: [200, 366] },

  { is: "demand", has: "timed|sales|forecast|demand", not: `${NOT_DEMAND} $ each duration capacity speed line number`, weak: true },
  { is: "rate", has: "timed|capacity|speed|production", not: `${MONEY} % each duration time demand sales`, weak: true },
  { is: "orderCost", has: "cost|$|freight|handling", not: `each timed % total price time duration ${OF_STOCK} stockout shortage`, weak: true },
  { is: "holdingCost", has: "cost|$ each|timed", not: "% total price order /order stockout shortage backorder freight", weak: true },
  { is: "carryingRate", has: "%|rate|discountrate", not: "$ defect rework scrap service servicelevel stockout waste efficiency demand production result", weak: true, between: [0, 60] },
  { is: "leadTime", has: "duration", not: `${MONEY} timed sd safety review result working off shelflife`, weak: true },
  { is: "leadTime", has: "lead plain", not: `${MONEY} % timed sd number`, weak: true },
  { is: "unitCost", has: "cost|price|value|$", not: `${NOT_A_UNIT_COST} freight handling sales`, weak: true },
];

/** A column of a history with any of these signs does not hold the units sold. */
export const NOT_SALES =
  "cost price % sd stock onhand safety rop best max min moq leadtime change finance code value discount stockout backorder " +
  "production purchase duration lot setup multiple packed available result thing";
