// Labels that are no exact name. Each is taken only where no better label gives that input.
import { INPUTS, InputKey, TWINS, nameOf } from "../../model/inputs";
import { UNITS } from "../../model/units";
import { quote } from "../cells/grid";
import { Field, isFilled } from "../field";
import { labelToOffer } from "../findings/fixes";
import { IGNORE } from "../findings/relabel";
import { Candidate, byRank } from "../labels/guessing";
import { Claim } from "../labels/index";
import { isSlip } from "../labels/meaning";
import { fits } from "../labels/signs";
import { isBareCount, isOwnLevel, todayInputNamed, todayKindOf } from "../labels/today";
import { BARE_PRICE, DEMANDS, HOLDING_COSTS, LOT_COSTS, UNIT_VALUES } from "../vocabulary/terms";
import { agree, periodOf } from "./agreement";
import { Matching, areAlongside, isOptional } from "./matching";
import { sayTakenAs } from "./names";

const isPart = ({ role }: Candidate): boolean => role === "part" || role === "added";

/** The unclaimed labels that have a likely meaning, best first. Most under a heading such as Results are left out. */
function likelyClaims(matching: Matching): { field: Field; best: Candidate }[] {
  return matching
    .unclaimed()
    .flatMap(({ field, candidates: [best] }) => (best?.strength === "likely" ? [{ field, best }] : []))
    .filter(({ field, best }) => field.amongResults !== "headed" || INPUTS[best.key].group === "Reordering")
    .sort(
      (first, second) =>
        Number(Boolean(first.best.as)) - Number(Boolean(second.best.as)) || byRank(first.best, second.best),
    );
}

function takeGuess(matching: Matching, field: Field, candidate: Candidate): void {
  matching.take(field, candidate);
  sayTakenAs(matching, field, candidate.key);
}

export function takeLikelyWholes(matching: Matching): void {
  for (const { field, best } of likelyClaims(matching).filter(({ best }) => !isPart(best))) {
    const rivals = matching
      .given(best.key, TWINS[best.key] ?? best.key)
      .filter((other) => areAlongside(other.field, field));
    const [rival] = best.role ? [] : rivals.filter(({ role }) => !role);
    // A figure per day beside the same per year tells the working days.
    const restates =
      rival &&
      INPUTS[best.key].unit === UNITS.flow &&
      periodOf(field) !== periodOf(rival.field) &&
      agree([{ ...best, field }], rival);
    if (!rival || restates) takeGuess(matching, field, best);
    else if (
      rival.strength === "likely" &&
      byRank(rival, best) === 0 &&
      !isOptional(rival) &&
      !best.as &&
      !agree([{ ...best, field }], rival)
    ) {
      for (const [one, other] of [
        [rival.field, field],
        [field, rival.field],
      ])
        matching.ask(
          one,
          `may be the ${nameOf(best.key)}, and so may ${quote(other.label)}.`,
          [labelToOffer(best.key)],
          "rivals",
        );
      matching.findings = matching.findings.filter(
        (finding) => finding.field !== rival.field || finding.weight === "question",
      );
    }
  }
}

/** A weak part, such as Taxes or Inspection time, counts only among other parts. */
export function takeLikelyParts(matching: Matching): void {
  for (const { field, best } of likelyClaims(matching).filter(({ best }) => isPart(best)))
    takeGuess(matching, field, best);
  for (const { field, candidates } of matching.unclaimed()) {
    const weak = candidates.find((candidate) => candidate.strength === "weak" && isPart(candidate));
    const others = weak ? matching.given(...(HOLDING_COSTS.includes(weak.key) ? HOLDING_COSTS : [weak.key])) : [];
    if (others.length > 0 && others.every(({ role }) => role)) takeGuess(matching, field, weak!);
  }
}

/** Takes the demand from the history if nothing else gives it, and its SD too if safety stock needs one. */
export function takeHistory(matching: Matching): void {
  const fields = matching.fields.filter(({ history }) => history);
  if (fields.length === 0) return;
  const [demand, sd] = fields;
  // A "Forecast" beside months may be for a month or for a year.
  for (const match of matching.given("demand").filter(({ field }) => !field.isPair && !periodOf(field))) {
    const period = periodOf(demand);
    const labels = [`Demand per ${period}`, "Demand per year"];
    if (!period || period === "year") continue;
    if (match.strength === "named")
      matching.doubt("period", match.field, `${quote(match.field.label)} has no period`, labels);
    else matching.setAside(match.field, "open", "it has no period, so the history gives the demand");
  }
  const wanted = [
    !matching.has(...DEMANDS) && demand,
    !matching.has("demandSd") && matching.has("serviceLevel", "fillRate", "safetyFactor") && sd,
  ].filter((field) => field !== false);
  for (const field of wanted) matching.take(field, matching.claimOf(field).candidates[0]);
  if (!wanted.includes(demand))
    matching.setAside(
      demand,
      sd && wanted.includes(sd) ? "used" : "compared",
      wanted.includes(sd) ? "It gives only the SD." : "another label gives the demand",
    );
  const names = wanted.map(
    (field) => (field === demand ? "Demand" : "Demand SD") + (periodOf(field) ? ` per ${periodOf(field)}` : ""),
  );
  if (wanted.length > 0)
    matching.note(
      "history",
      undefined,
      `${names.join(" and ")} ${names.length > 1 ? "come" : "comes"} from ${demand.history!.source}.`,
    );
}

/** The unclaimed labels that could give one of these inputs, in rank order. */
export function offersFor(matching: Matching, keys: readonly InputKey[]): { field: Field; candidate: Candidate }[] {
  const isFree = ({ field, standing, signs }: Claim): boolean => {
    // "Previous demand" is harmless beside a demand, and worth offering where there is none.
    const mayMatter =
      signs.has("elsewhere") ||
      (standing.standing === "unknown" && (matching.accounts.get(field)?.state ?? "open") === "open");
    return (
      isFilled(field) &&
      mayMatter &&
      field.amongResults !== "headed" &&
      !matching.matches.some((match) => match.field === field)
    );
  };
  return matching.claims
    .filter(isFree)
    .flatMap(({ field, candidates }) => {
      const candidate = candidates.find(({ key }) => keys.includes(key));
      return candidate ? [{ field, candidate }] : [];
    })
    .sort((first, second) => byRank(first.candidate, second.candidate));
}

/** Where the plan needs an input and just one unclaimed label fits it, that label is taken, and the status says so. */
export function takeWhatIsNeeded(matching: Matching): void {
  const onlyFit = (keys: InputKey[]): ReturnType<typeof offersFor>[0] | undefined => {
    const fitting = offersFor(matching, keys).filter(
      ({ field, candidate }) => candidate.strength !== "offered" && !isPart(candidate) && !matching.isQuestioned(field),
    );
    return fitting.length === 1 && !matching.has(...keys) ? fitting[0] : undefined;
  };
  const take = (fit: ReturnType<typeof onlyFit>): void => {
    if (!fit) return;
    const { field, candidate } = fit;
    const { meaning } = field;
    if (meaning.kind === "term" ? meaning.term === BARE_PRICE : isSlip(meaning))
      return takeGuess(matching, field, candidate);
    matching.take(field, candidate);
    const name = labelToOffer(candidate.key);
    matching.doubt(
      "label",
      field,
      `${quote(field.label)} is taken as ${name}`,
      [name, IGNORE],
      `${quote(field.label)} is taken as ${name}, because nothing else gives it.`,
    );
  };

  // A bare "Qty" beside a minimum and no costs, or in a joined table, is the stock.
  const demand = onlyFit(DEMANDS);
  const hasMinimum = matching.fields.some(({ label }) => isOwnLevel(label)) && !matching.has(...LOT_COSTS);
  const isStock = demand && (isBareCount(demand.field.label) || todayKindOf(demand.field.label));
  const isNeedless = hasMinimum && !matching.has("leadTime");
  if (!isNeedless && !(isStock && (hasMinimum || demand.field.isJoined))) take(demand);
  // With a stock and no costs, the sheet can only be asking when to order.
  const hasStock = matching.fields.some(({ label }) => todayInputNamed(label) === "onHand");
  if (hasStock && matching.has("demand") && !matching.has(...LOT_COSTS)) take(onlyFit(["leadTime"]));
  // Guess the order cost and the holding cost only if that gives both. A sheet with neither may want only a reorder
  // point.
  const [ordering, holding] = [LOT_COSTS, HOLDING_COSTS].map(onlyFit);
  const isWhole = (ordering || matching.has(...LOT_COSTS)) && (holding || matching.has(...HOLDING_COSTS));
  if (isWhole && ordering?.field !== holding?.field) [ordering, holding].forEach(take);
  // A setup cost means that goods are made, so a figure per period that speaks of production is the rate.
  const rate = matching.has("setupCost") && !matching.has("minRate", "maxRate") ? onlyFit(["rate"]) : undefined;
  if (rate && fits(matching.claimOf(rate.field).signs, { has: "production timed" })) take(rate);
  // Two of the three things that safety stock needs show that the sheet means to give the third.
  const forSafety: InputKey[][] = [["leadTime"], ["demandSd"], ["serviceLevel", "fillRate", "safetyFactor"]];
  const lacking = forSafety.filter((keys) => !matching.has(...keys));
  if (lacking.length === 1) take(onlyFit(lacking[0]));
  const needsValue =
    matching.has("carryingRate") ||
    matching.matches.some(({ as }) => as === "inMoney" || as === "shareOff" || as === "amountOff");
  if (needsValue && !matching.has("developmentCost", "toolCost")) take(onlyFit(UNIT_VALUES));
}

/** "Std demand" may be the standard demand, but beside another demand it is the deviation. */
export function readStdAsDeviation(matching: Matching): void {
  const demands = matching.given("demand");
  const [std, ...others] = demands.filter(({ field }) => matching.claimOf(field).signs.has("std"));
  const isBeside = std && demands.some((other) => other !== std && areAlongside(other.field, std.field));
  if (!isBeside || others.length > 0 || matching.has("demandSd")) return;
  std.key = "demandSd";
  sayTakenAs(matching, std.field, "demandSd");
}
