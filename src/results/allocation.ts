import {
  ByResource,
  Claim,
  RESOURCES,
  Resource,
  claimOf,
  lotAt,
  lotBounds,
  pricesOf,
  usedBy,
  wholeLotsOf,
} from "../analysis/allocate";
import { Job, eachPoint } from "../model/job";
import { withLot } from "../analysis/saving";
import { Answer, solveAsGiven } from "../analysis/vary";
import { total } from "../line/products";
import { formatNumber } from "../model/format";
import { INPUTS, InputKey, labelOf } from "../model/inputs";
import { withinLimits } from "../model/limits";
import { fixedDecisions } from "../model/lotRanges";
import { freeCurve } from "../model/model";
import {
  InputError,
  Inputs,
  Member,
  NoAnswerError,
  ProductList,
  Sharing,
  Table,
  leftOutNote,
  membersOf,
  refuseIfTooMany,
  sharedLimit,
} from "../read";
import { boundOf, unproven } from "../solver/outcome";
import { needsWholeLot } from "../solver/wholeLots";
import { cautionsOn } from "./cautions";
import { Column, listTable } from "./listTable";
import { statusOf } from "./status";

const MOST_ROWS = 10_000;
const FREE: ByResource = { spaceLimit: 0, stockBudget: 0 };
/** ALLOCATE refuses these, since with them cost or peak stock is not a smooth function of the lot alone. */
const REFUSED: InputKey[] = ["lotMultiple", "backorderCost", "fillRate", "maxCycle", "maxRuns", "mode"];

const ALLOCATE: Sharing = {
  name: "ALLOCATE",
  limits: RESOURCES,
  leavesOut: ["maxStock"],
  cures: { maxStock: "Label it Stock limit to keep the lot within it." },
  refuses: (key) => REFUSED.includes(key) || INPUTS[key].group === "Discounts",
};

export const hasSharedLimit = ({ reading }: Inputs): boolean => reading.matching.has(...RESOURCES);

export interface Allocation {
  list: ProductList;
  rows: (Member & { answer: Answer; claim: Claim; lot: number })[];
  /** Infinity for one that is not given. */
  limits: ByResource;
  prices: ByResource;
}

/** A product's best plan without the shared limits. If its lot is unbounded without them, any lot will do for now. */
function aloneOf({ name, model }: Member): Answer {
  const { limits, supply } = model;
  const isFree = {
    price: freeCurve(model),
    rate: !supply.atOnce && !limits.rate.fixed && limits.share.fixed !== 1,
    outsourcedShare: limits.share.fixed === undefined,
  };
  const free = (["price", "rate", "outsourcedShare"] as const).find((key) => isFree[key]);
  if (free) throw new InputError(`${name}: give a number for ${labelOf(free)}; ALLOCATE chooses only the lots.`);
  const best = solveAsGiven(model);
  const anyLot = (): number => withinLimits(1, lotBounds(model, fixedDecisions(model)));
  const result = best.kind === "unbounded" ? withLot({ model }, anyLot()) : best;
  if (result.kind !== "plan") throw new NoAnswerError(`${name}: ${statusOf(best)}`);
  return { ...result, model };
}

function refuseIfUnusable(rows: Omit<Allocation["rows"][number], "lot">[], resource: Resource, limit: number): void {
  const per = labelOf(resource === "spaceLimit" ? "spacePerUnit" : "unitCost");
  const blank = rows.find(({ claim }) => !claim.takes[resource]);
  if (blank) throw new InputError(`${blank.name}: add ${per}, above 0. ${labelOf(resource)} is counted with it.`);
  const least = total(rows, ({ claim }) => usedBy(claim, claim.least, resource));
  if (least > limit || (least === limit && rows.some(({ claim }) => claim.least === 0)))
    throw new NoAnswerError(
      `Raise ${labelOf(resource)}: it is ${formatNumber(limit)}, and the smallest lots allowed take ${formatNumber(least)}.`,
    );
}

export function* allocationOf(inputs: Inputs): Job<Allocation> {
  if (inputs.kind === "products") refuseIfTooMany(inputs.count, "rows to allocate", MOST_ROWS);
  const { members, idle } = membersOf(inputs, ALLOCATE);
  const all = [...members, ...idle];
  const limits = { spaceLimit: sharedLimit(all, "spaceLimit"), stockBudget: sharedLimit(all, "stockBudget") };
  const given = RESOURCES.filter((resource) => limits[resource] < Infinity);
  if (given.length === 0)
    throw new InputError(
      ['Add Space limit or Stock budget, as in "Space limit", 500.', ...leftOutNote(inputs.reading.matching)].join(" "),
    );
  const claimed = yield* eachPoint(members.length, (index) => {
    const answer = aloneOf(members[index]);
    const claim = claimOf(answer.model, answer.plan);
    const proof = claim.keepsSpareRoom ? unproven(answer, boundOf(answer)) : answer;
    return { ...members[index], answer: { ...answer, ...proof }, claim };
  });
  for (const resource of given) refuseIfUnusable(claimed, resource, limits[resource]);
  const prices = pricesOf(
    claimed.map(({ claim }) => claim),
    limits,
  );
  const rows = claimed.map((row) => ({ ...row, lot: lotAt(row.claim, prices) }));
  const endless = rows.find(({ lot }) => lot === 0 || lot === Infinity);
  if (endless) throw new NoAnswerError(`${endless.name}: ${statusOf(solveAsGiven(endless.model))}`);
  return { list: inputs as ProductList, rows: inWholeLots(rows, limits, prices), limits, prices };
}

/** With a limit that binds, rounding may not give the best of all whole lots, so the proof is lost. */
function inWholeLots(rows: Allocation["rows"], limits: ByResource, prices: ByResource): Allocation["rows"] {
  if (!rows.some(({ model }) => needsWholeLot(model))) return rows;
  const lots = wholeLotsOf(
    rows.map(({ claim }) => claim),
    rows.map(({ lot }) => lot),
    limits,
  );
  if (!lots) return rows;
  const isBound =
    RESOURCES.some((resource) => prices[resource] > 0) ||
    rows.some(({ answer }, index) => answer.plan.lotSize !== lots[index]);
  return rows.map((row, index) => {
    const { evidence } = row.answer;
    const unproven = isBound && evidence.kind !== "stationary" ? { ...evidence, kind: "unproven" as const } : evidence;
    return { ...row, lot: lots[index], answer: { ...row.answer, evidence: unproven } };
  });
}

export const lotCostOf = ({ ordering, holding }: Claim, lot: number): number => ordering / lot + holding * lot;

export function allocationTable({ list, rows, limits, prices }: Allocation): Table {
  type Row = (typeof rows)[number];
  const ofLimit = (resource: Resource, used: string, worth: string): Column<Row>[] =>
    limits[resource] === Infinity
      ? []
      : [
          [used, ({ claim, lot }) => usedBy(claim, lot, resource)],
          [worth, () => prices[resource]],
        ];
  const held = ({ answer, lot }: Row): Answer => ({ ...answer, plan: { ...answer.plan, lotSize: lot } });
  return listTable(
    list,
    rows,
    [
      ["Lot size", ({ lot }) => lot],
      [
        "Lot with no limit",
        ({ claim, answer }) =>
          lotAt(claim, FREE) === Infinity ? "" : needsWholeLot(answer.model) ? answer.plan.lotSize : lotAt(claim, FREE),
      ],
      ["Setup and holding cost", ({ claim, lot }) => lotCostOf(claim, lot)],
      [
        "Saving",
        ({ claim, lot, model: { currentLotSize } }) =>
          currentLotSize ? lotCostOf(claim, currentLotSize) - lotCostOf(claim, lot) : "",
      ],
      ...ofLimit("spaceLimit", "Space used", "Worth of +1 space"),
      ...ofLimit("stockBudget", "Peak stock value", "Worth of +1 budget"),
      ["Status", ({ answer }) => statusOf(answer)],
      ["Notes", (row) => [...row.notes, ...cautionsOn(held(row)), ...list.notes].join(" ")],
    ],
    "Status",
  );
}

export function* allocateTable(inputs: Inputs): Job<Table> {
  return allocationTable(yield* allocationOf(inputs));
}
