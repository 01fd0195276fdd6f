import { turnoverOf } from "../solver/outcome";
import { Answer, Result, solveAsGiven } from "./vary";

/** The best plan with the lot held at a size, or freed. The other decisions are made again. */
export function withLot({ model }: Pick<Answer, "model">, lotSize: number | undefined): Result {
  const { limits, amounts } = model;
  return solveAsGiven({
    ...model,
    amounts: { ...amounts, lotSize: lotSize ?? 0 },
    limits: { ...limits, lotSize: { ...limits.lotSize, fixed: lotSize } },
  });
}

/** What the plan gains per period on the current lot; or why that lot has no plan; undefined if none is given. */
export function savingOf(answer: Answer): number | string | undefined {
  const { currentLotSize } = answer.model;
  if (currentLotSize === undefined) return undefined;
  const current = withLot(answer, currentLotSize);
  if (current.kind === "plan") {
    const saving = answer.profit - current.profit;
    // Today's lot may be the best one but for rounding.
    return saving < 0 && saving > -1e-9 * turnoverOf(answer) ? 0 : saving;
  }
  return current.kind === "unprofitable"
    ? "The current lot loses money at every price."
    : `The current lot cannot be run: ${current.message.replace("Lot size (Q)", "it")}`;
}

/** A lot includes its bought share, but a user may have typed only the part that is made. This gives both readings. */
export interface SplitLot {
  bought: number;
  /** The whole lot if the typed number is only the part made, and the saving on that lot if it has a plan. */
  lotOfRun: number;
  savingOnRun?: number;
}

export function splitOfToday(answer: Answer): SplitLot | undefined {
  const { currentLotSize, limits } = answer.model;
  if (!currentLotSize || limits.share.fixed === 0 || limits.share.fixed === 1) return undefined;
  const today = withLot(answer, currentLotSize);
  if (today.kind !== "plan" || today.plan.share === 0 || today.plan.share === 1) return undefined;
  const lotOfRun = Number((currentLotSize / (1 - today.plan.share)).toPrecision(5));
  const asRun = withLot(answer, lotOfRun);
  return {
    bought: currentLotSize * today.plan.share,
    lotOfRun,
    savingOnRun: asRun.kind === "plan" ? Math.max(0, answer.profit - asRun.profit) : undefined,
  };
}
