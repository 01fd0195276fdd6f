// Every status, sentence and warning gets its doubts from here.
import { gainsFromChoosingSupply } from "../analysis/makeOrBuy";
import { Answer } from "../analysis/vary";
import { cycleOf, peakStock } from "../model/cycle";
import { Doubt } from "../model/doubts";
import { Plan } from "../model/inputs";
import { Model } from "../model/model";
import { isWorkedOut } from "../model/stocking";
import { roundAmount } from "./display";
import { doubtsOnService } from "./serviceNotes";

const BUYING_MAY_WIN: Doubt = {
  clause: "buying from the supplier would do better",
  cure: "Set Outsourced share and Delivery to best; or the share to 0, to make everything.",
};

const ABOVE_MAXIMUM: Doubt = {
  clause: "the best lot takes the stock above Max stock",
  cure: "If that is a limit, label it Stock limit.",
};

/** A formula may get a blank cell as 0, so a limit of 0 is no limit. But here 0 may well mean "buy nothing". */
const SHARE_NOT_LIMITED: Doubt = {
  clause: "a Max outsourced share of 0 is taken as no limit",
  cure: "To buy nothing, set Outsourced share to 0.",
  isHint: true,
};

/** Whether two counts of units differ by more than rounding would explain. */
export function differ(theirs: number, ours: number): boolean {
  return Math.abs(theirs - ours) > Math.max(1, 0.01 * Math.abs(theirs));
}

/** The doubts on the inputs and the safety stock. A plan without costs has them too, though its lot may be a guess. */
export function doubtsOnPlan(model: Model, plan: Plan, demand: number, hasLot = true): readonly Doubt[] {
  const doubts = doubtsOnInputs(model, demand);
  const onService = model.stocking ? doubtsOnService(model, plan, demand, hasLot) : [];
  return onService.length > 0 ? [...doubts, ...onService] : doubts;
}

/** The doubts that need no plan, but only its demand. */
function doubtsOnInputs({ doubts, stocking }: Model, demand: number): readonly Doubt[] {
  if (!stocking?.units || !stocking.cover || isWorkedOut(stocking) || !differ(stocking.units, stocking.cover * demand))
    return doubts;
  const cure = `That time holds ${roundAmount(stocking.cover * demand)} units; the ${roundAmount(stocking.units)} of Safety stock are used. Remove one of them.`;
  return [...doubts, { clause: "Safety time disagrees with Safety stock", cure }];
}

export function doubtsOn(answer: Answer): readonly Doubt[] {
  const doubts = doubtsOnPlan(answer.model, answer.plan, answer.demand);
  const { typedZeros, maxShare } = answer.model.given;
  let all = passesMaximum(answer) ? [...doubts, ABOVE_MAXIMUM] : doubts;
  if (answer.plan.share > 0 && maxShare === 0 && typedZeros?.includes("maxShare")) all = [...all, SHARE_NOT_LIMITED];
  return gainsFromChoosingSupply(answer) ? [...all, BUYING_MAY_WIN] : all;
}

/**
 * Whether the plan's stock goes above Max stock. Beside a minimum that is only a setting; alone it may be a real limit.
 */
function passesMaximum({ model, plan }: Answer): boolean {
  const { maxStock, ownReorderPoint } = model.amounts;
  return maxStock > 0 && !ownReorderPoint && model.hasLots && peakStock(cycleOf(model, plan)) > maxStock * (1 + 1e-9);
}

const clausesOf = (doubts: readonly Doubt[]): string[] => [...new Set(doubts.map(({ clause }) => clause))];

/** What a status says of an answer before any doubt. */
export interface Verdict {
  text: string;
  claimsProof?: boolean;
}

/** A doubt takes the place of a claim of proof, and follows any other verdict. */
export function statusText({ text, claimsProof }: Verdict, doubts: readonly Doubt[]): string {
  if (doubts.length === 0) return text;
  const clauses = clausesOf(doubts).join("; ");
  return claimsProof ? `best for what was read: ${clauses}` : `${text}; ${clauses}`;
}

/** One sentence, or none if there is no doubt. */
export function checkFirst(doubts: readonly Doubt[]): string[] {
  return doubts.length === 0 ? [] : [`Check first: ${clausesOf(doubts).join("; ")}.`];
}

/** A note for each doubt that has a cure. */
export function curesOf(doubts: readonly Doubt[]): string[] {
  return doubts.flatMap(({ clause, cure }) => (cure ? `${clause[0].toUpperCase()}${clause.slice(1)}. ${cure}` : []));
}

const MOST_CLAUSES = 5;

/** Counts a list's rows that are in doubt, and why. */
export class DoubtTally {
  private rows = 0;
  private readonly rowsByClause = new Map<string, number>();

  add(doubts: readonly Doubt[]): this {
    if (doubts.length === 0) return this;
    this.rows++;
    for (const clause of clausesOf(doubts)) this.rowsByClause.set(clause, (this.rowsByClause.get(clause) ?? 0) + 1);
    return this;
  }

  /** Undefined if no row is. The commonest causes come first. */
  warning(): string | undefined {
    if (this.rows === 0) return undefined;
    const rows = (count: number): string => `${count.toLocaleString("en-US")} ${count === 1 ? "row" : "rows"}`;
    const causes = [...this.rowsByClause]
      .sort(([, first], [, second]) => second - first)
      .map(([clause, count]) => (count < this.rows ? `${clause} (${rows(count)})` : clause));
    const shown = causes.length > MOST_CLAUSES ? [...causes.slice(0, MOST_CLAUSES), "and more"] : causes;
    return `${rows(this.rows)} ${this.rows === 1 ? "is" : "are"} in doubt: ${shown.join("; ")}.`;
  }
}

export function rowsInDoubt(rows: readonly (readonly Doubt[])[]): string | undefined {
  return rows.reduce((tally, doubts) => tally.add(doubts), new DoubtTally()).warning();
}
