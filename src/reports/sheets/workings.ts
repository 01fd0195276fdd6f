// The model as Excel formulas. A part beyond the paper is there only if the inputs use it.
import { CARBON_COSTS, statedCarbonPrice } from "../../model/carbon";
import { BREAKS, INPUTS, Plan, nameOf, shortLabel } from "../../model/inputs";
import { DECISION_LIMITS, LotRuleKey } from "../../model/limits";
import { isFloor, isOnPeak } from "../../model/lotRules";
import { curveOf, demandAt } from "../../model/market";
import { ADDED_TO_HOLDING } from "../../model/mix";
import { CostLine, Model, hasDelivery, isPriced } from "../../model/model";
import { isTextbook, safetyStockAt, textbookStockAt } from "../../model/service/safety";
import { Stocking, hasSafetyStock, isWorkedOut } from "../../model/stocking";
import { NUMBER_FORMATS } from "../../results/display";
import { CYCLE_LABELS } from "../../results/givenPlan";
import { OUTPUTS } from "../../results/outputs";
import { periodName } from "../../results/status";

/** A line's name for later formulas, its label, and its formula with {names} for cells. */
export type Line = [name: string, label: string, formula: string, numberFormat?: string];

const { small: SMALL, percent: SHARE } = NUMBER_FORMATS;
const when = <T>(condition: unknown, ...items: T[]): T[] => (condition ? items : []);

const LOWEST_RATE_COST =
  "IF({gamma2}*{gamma3}>0,MIN(MAX({Min production rate},SQRT({gamma2}/{gamma3})),IF({Max production rate}>0,{Max production rate},1E+99))," +
  "IF({gamma3}>0,MAX({Min production rate},1E-99),IF({Max production rate}>0,{Max production rate},1E+99)))";

const costAt = (rate: string): string => `{Unit cost}+{gamma1}+IF({gamma2}=0,0,{gamma2}/${rate})+{gamma3}*${rate}`;
const boughtAt = (own: string): string => `IF({Supplier unit price}>0,{Supplier unit price},(1+{beta2})*${own})`;

function pricePaid({ amounts, supply }: Model): string {
  const breaks = BREAKS.filter(([quantity]) => amounts[quantity])
    .sort(([first], [second]) => amounts[first] - amounts[second])
    .map((keys) => keys.map((key) => `{${nameOf(key)}}`));
  if (!supply.discounts!.isIncremental)
    return `MIN({list price},${breaks.map(([from, price]) => `IF({ordered}>=${from}*(1-1E-12),${price},{list price})`).join(",")})`;
  const rebates = breaks.map(
    ([from, price], index) => `(${breaks[index - 1]?.[1] ?? "{list price}"}-${price})*MAX(0,{ordered}-${from})`,
  );
  return `{list price}-IF({ordered}=0,0,(${rebates.join("+")})/{ordered})`;
}

// prettier-ignore
function unitCosts(model: Model): Line[] {
  const { supply, limits, amounts } = model;
  const addedHolding = ADDED_TO_HOLDING.flatMap((key) => when(amounts[key], `+{${shortLabel(key)}}`)).join("");
  const curve = curveOf(model);
  const isOrder = supply.discounts?.onWholeLot;
  return [
    ["demand", `Demand per ${periodName(model)}`, curve ? `IF({D}>0,{D},${curve.formula})` : "{D}"],
    ...when<Line>(
      supply.discounts,
      ["ordered", "Units that count towards a break", isOrder ? "{Q}" : "{pi}*{Q}"],
      ["list price", "Price below the first break", isOrder ? costAt("{P}") : boughtAt(`(${costAt("{P}")})`)],
      ["paid", "Average price paid", supply.discounts ? pricePaid(model) : ""],
    ),
    ["made cost", "Cost of a made unit, C(P)", isOrder ? "{paid}" : costAt("{P}")],
    ["bought cost", "Cost of a bought unit", supply.discounts ? "{paid}" : boughtAt("{made cost}")],
    ["value rate", "Rate at which stock is valued", limits.rate.fixed || supply.atOnce ? "{P}" : LOWEST_RATE_COST],
    ["made value", "Value of a made unit", isOrder ? "{paid}" : costAt("{value rate}")],
    ["unit value", "Value of a unit in stock", `IF({pi}=1,${supply.discounts ? "{paid}" : boughtAt("{made value}")},{made value})`],
    ["holding", "Cost of holding a unit", `{h}+{hc}${addedHolding}+{Carrying rate}*{unit value}`],
  ];
}

/** The formula that each limit is compared with. */
const LIMITED: Record<LotRuleKey, string> = {
  minOrderValue: "{Q}*{unit value}",
  maxOrderValue: "{Q}*{unit value}",
  shelfLife: "{T}",
  stockLimit: "{peak}",
  spaceLimit: "{peak}*{Space per unit}",
  stockBudget: "{peak}*{unit value}",
  setupTime: "IF({pi}=1,{Setup time},{T}-{t1}-{t2})",
};

function withinLimits({ amounts, lotRules = [] }: Model): Line {
  const limits = DECISION_LIMITS.flatMap(({ decision, fixed, min, max }) => {
    const floor = `{${shortLabel(fixed)}}>={${INPUTS[min].name}}*(1-1E-9)`;
    return [
      decision === "price" ? `OR({p}=0,${floor})` : floor,
      `OR({${INPUTS[max].name}}=0,{${shortLabel(fixed)}}<={${INPUTS[max].name}}*(1+1E-9))`,
    ];
  });
  if (amounts.lotMultiple) limits.push("ABS({Q}/{Lot multiple}-ROUND({Q}/{Lot multiple},0))<1E-6");
  for (const { key } of lotRules) {
    const [value, limit] = [LIMITED[key], `{${nameOf(key)}}`];
    limits.push(isFloor(key) ? `${value}>=${limit}*(1-1E-9)` : `OR(${limit}=0,${value}<=${limit}*(1+1E-9))`);
  }
  return ["limits", "Within your limits", `IF(AND(${limits.join(",")}),"OK","Breaks a limit")`];
}

/** What the stock curve is raised or lowered by. */
const stockShift = ({ stocking, amounts }: Model): string =>
  hasSafetyStock(stocking) ? "+{safety}" : amounts.backorderCost ? "-{backlog}" : "";

/** With limits that need the cycle and the safety stock, the check comes after those. */
function limitsOnLot(model: Model): Line[] {
  if (!model.lotRules) return [];
  const peak = `MAX(${hasDelivery(model) ? "{first}," : ""}{H1}+{defective},{H2},{H})${stockShift(model)}`;
  const hasPeak = model.lotRules.some(({ key }) => isOnPeak(key));
  return [...when<Line>(hasPeak, ["peak", "Peak stock, with the defectives", peak]), withinLimits(model)];
}

// prettier-ignore
function cycleAndChecks(model: Model): Record<string, Line[]> {
  const { amounts } = model;
  const kept = amounts.scrapShare ? "(1-{Scrap share})*" : "";
  const [first, relief] = hasDelivery(model) ? ["{first}+", "+{relief}"] : ["", ""];
  const inProduction = (extra: string): string => `{busy}/(1${extra}-{w})`;
  const withRework = (extra: string): string =>
    `({busy}+IF(${kept}{w}=0,0,${kept}{w}*{demand}/{P1}))/(1${extra}${kept && "-{Scrap share}*{w}"})`;
  const mustComeFirst = `AND({Delivery}="best",MAX(${inProduction("")},${withRework("")})>1+1E-9)`;
  return {
    "Stock checks": [
      ["w", "Defect rate to allow for", "MAX({E[x]},{Worst defect rate})", SHARE],
      ["busy", "Demand as a share of the rate", "IF({P}=0,0,{demand}/{P})", SHARE],
      ...when<Line>(first, ["relief", "Delivered first, for each unit made", `IF(AND({pi}<1,OR({Delivery}="first",${mustComeFirst})),{pi}/(1-{pi}),0)`, SMALL]),
      ["production load", "Load in production (at most 100%)", `IF({pi}=1,0,${inProduction(relief)})`, SHARE],
      ["rework load", "Load with rework (at most 100%)", `IF({pi}=1,0,${withRework(relief)})`, SHARE],
      ["lasts", "Stock lasts", 'IF(MAX({production load},{rework load})<=1+1E-9,"OK","Runs out of stock")'],
      ...when<Line>(!model.lotRules, withinLimits(model)),
    ],
    "One cycle": [
      ["made", "Units made", "(1-{pi})*{Q}"],
      ["defective", "Units defective", "{E[x]}*{made}"],
      ["reworked", "Units reworked", `${kept}{defective}`],
      ...when<Line>(first, ["first", "Units delivered first", "{relief}*{made}"]),
      ["t1", CYCLE_LABELS.uptime, "IF({P}=0,0,{made}/{P})", SMALL],
      ["t2", CYCLE_LABELS.reworkTime, "IF({reworked}=0,0,{reworked}/{P1})", SMALL],
      ["H1", CYCLE_LABELS.stockAfterProduction, `${first}{made}-{defective}-{demand}*{t1}`],
      ["H2", CYCLE_LABELS.stockAfterRework, "{H1}+{reworked}-{demand}*{t2}"],
      ["H", CYCLE_LABELS.stockAfterDelivery, `{H2}+{pi}*{Q}${first && "-{first}"}`],
      ["t3", CYCLE_LABELS.downtime, "{H}/{demand}", SMALL],
      ["sold", "Units sold", kept ? "{Q}-{defective}+{reworked}" : "{Q}"],
      ["T", CYCLE_LABELS.cycleTime, "{sold}/{demand}", SMALL],
      ["spread", "Extra wait from the defect rate's SD", `IF(${kept}{Defect rate SD}=0,0,(${kept}{Defect rate SD}*{made})^2/(2*{P1}))`],
      ["area", "Stock times time", `(${first}{H1}+{defective})/2*{t1}+({H1}+{H2})/2*{t2}+{H}/2*{t3}-{spread}${kept && "+({Scrap share}*{Defect rate SD}*{made})^2/(2*{demand})"}`],
      ...when<Line>(
        amounts.backorderCost,
        ["in stock", "Share of the time in stock", "{Backorder cost}/({holding}+{Backorder cost})", SHARE],
        ["backlog", `${OUTPUTS.backlog.label}, by which stock is lowered`, "(1-{in stock})*{H}"],
      ),
      ["held", "Of that, in hand", amounts.backorderCost ? "{in stock}^2*{area}" : "{area}"],
    ],
  };
}

/** Excel cannot invert the normal loss function, so these are steps of Newton's method on its logarithm. */
function factorForFillRate(sold: string): Line[] {
  const steps = Array.from({ length: 8 }, (_, step): Line => {
    const z = step === 0 ? "0" : `{z${step}}`;
    const loss = `(EXP(-(${z}^2)/2)/SQRT(2*PI())-${z}*NORMSDIST(-${z}))`;
    const next = `MAX(0,MIN(7,${z}+LN(${loss}/{allowed})*${loss}/NORMSDIST(-${z})))`;
    return step < 7
      ? [`z${step + 1}`, `Safety factor, step ${step + 1}`, next, SMALL]
      : ["z", "Safety factor", next, SMALL];
  });
  return [["allowed", "Shortage allowed, in SDs", `${sold}*(1-{Fill rate})/{lead SD}`, SMALL], ...steps];
}

/** What has no formula is written as a number, and its label says so. */
const asExported = (name: string, label: string, value: number): Line => [name, `${label}, as exported`, `${value}`];

/** Whether part of the safety stock or the reorder point is exported as a number rather than a formula. */
export const hasFixedStock = (model: Model): boolean =>
  model.stocking?.forecast !== undefined || (model.stocking?.target !== undefined && !isTextbook(model));

const spanOf = ({ review }: Stocking): string => (review ? "({Lead time}+{Review period})" : "{Lead time}");

function safetyStock(model: Model, plan: Plan): Line[] {
  const { stocking, amounts, market } = model;
  if (!stocking || !hasSafetyStock(stocking)) return [];
  const { label } = OUTPUTS.safetyStock;
  if (!isWorkedOut(stocking)) return [["safety", label, stocking.units ? "{Safety stock}" : "{Safety time}*{demand}"]];
  const demand = demandAt(market, plan.price);
  const stock = safetyStockAt(model, plan, demand);
  if (stocking.forecast !== undefined) return [asExported("safety", `${label} from the forecast`, stock)];
  const factor = amounts.serviceLevel ? "MAX(0,NORMSINV({Service level}))" : "{Safety factor}";
  const spread = stocking.leadTimeSd
    ? `SQRT({Demand SD}^2*${spanOf(stocking)}+({demand}*{Lead time SD})^2)`
    : `{Demand SD}*SQRT(${spanOf(stocking)})`;
  const sold = stocking.review ? "{demand}*{Review period}" : "{sold}";
  const extra = asExported("extra", "Extra for runs or lumps", stock - textbookStockAt(model, plan, demand));
  return [
    ["lead SD", `SD of demand over the lead time${stocking.review ? " and review" : ""}`, spread],
    ...(stocking.fillRate ? factorForFillRate(sold) : [["z", "Safety factor", factor, SMALL] satisfies Line]),
    ...when(hasFixedStock(model), extra),
    ["safety", label, `{z}*{lead SD}${hasFixedStock(model) ? "+{extra}" : ""}`],
  ];
}

function reordering(model: Model, plan: Plan): Line[] {
  const { stocking } = model;
  if (typeof stocking?.leadTime !== "number") return safetyStock(model, plan);
  const { forecast, review } = stocking;
  const { label } = review ? OUTPUTS.orderUpTo : OUTPUTS.reorderPoint;
  return [
    ...safetyStock(model, plan),
    ...(forecast === undefined ? [] : [asExported("forecast", "Forecast demand to cover", forecast)]),
    ["reorder", label, `${forecast === undefined ? `{demand}*${spanOf(stocking)}` : "{forecast}"}${stockShift(model)}`],
  ];
}

const CARBON = new RegExp(`\\{(?:${CARBON_COSTS.map(shortLabel).join("|")})\\}`, "g");

/** What the carbon costs come to in a cycle, at the price they were stated at. */
function carbonPerCycle({ stocking }: Model): string {
  const setups =
    'IF({pi}<1,{Kc},IF({Mode}="paper",{Kc},0))+IF(AND(OR({pi}>0,{Mode}="paper"),{Order cost}=0),(1+{beta1})*{Kc},0)';
  return `${setups}+{CcR}*{reworked}+{hc1}*({reworked}/2*{t2}+{spread})+{hc}*({held}${hasSafetyStock(stocking) ? "+{safety}*{T}" : ""})`;
}

/** The line of an added cost is named as its input is, and the two cells must be told apart. */
const cellNameOf = ({ name, input }: CostLine): string => (input ? `${name} per cycle` : name);

// prettier-ignore
export function workingsOf(model: Model, plan: Plan): Record<string, Line[]> {
  const { lines, tonnes } = model;
  const per = `per ${periodName(model)}`;
  const statedAt = statedCarbonPrice(model.given);
  const priced = ([name, label, formula, format]: Line): Line =>
    [name, label, tonnes ? formula.replace(CARBON, (cost) => `${cost}*{carbon}`) : formula, format];
  return {
    "Demand and unit costs": [
      ...when<Line>(tonnes, ["carbon", `Carbon price over ${statedAt}, that of the carbon costs`, `{Carbon price}/${statedAt}`]),
      ...unitCosts(model).map(priced),
    ],
    ...cycleAndChecks(model),
    "When to order": reordering(model, plan),
    "Limits on the lot": limitsOnLot(model),
    "Cost per cycle": [
      ...lines.map((line) => priced([cellNameOf(line), line.name, line.formula])),
      ["cost", "Total cost", `SUM({${cellNameOf(lines[0])}}:{${cellNameOf(lines[lines.length - 1])}})`],
    ],
    Result: [
      ...when<Line>(tonnes, ["tonnes", `Emissions ${per}`, `(${carbonPerCycle(model)})/${statedAt}/{T}`]),
      ...when<Line>(isPriced(model), ["revenue", "Revenue per cycle", "{p}*{sold}"], ["TEP", `${OUTPUTS.profit.label} ${per}`, "({revenue}-{cost})/{T}"]),
      ...when<Line>(!isPriced(model), ["total", `Total cost ${per}`, "{cost}/{T}"]),
    ],
  };
}
