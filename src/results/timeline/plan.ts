// From what was read to a plan by period: the one path for the function, the pane and the command.
import { Job, asPart } from "../../model/job";
import { loadsOf, productCosts, total } from "../../periods/costs";
import { planPeriods } from "../../periods/plan";
import { closingStock } from "../../periods/stock";
import { TimelineInputs, leftOutNote } from "../../read";
import { curesOf } from "../doubts";
import { assumedIn } from "../howRead";
import { comparisonsOf, problemOf } from "./comparisons";
import { refuseIfTooLarge, refuseLargeLines } from "./limits";
import { LineProblem, lineProblemsOf } from "./problem/index";
import { distinctDoubts, statusOf } from "./status";
import { PlannedLine, PlannedProduct, Timeline } from "./timeline";
import { costsByPeriod } from "./totals";
import { conflictError, doubtsOnStock, notesOnHours, notesOnLateness } from "./troubles";

const MOST_NOTES = 20;

export function* planTimeline(inputs: TimelineInputs): Job<Timeline> {
  refuseIfTooLarge(inputs);
  const problems = yield* lineProblemsOf(inputs);
  refuseLargeLines(inputs, problems);
  const products = Array<PlannedProduct>(inputs.products.length);
  const lines: PlannedLine[] = [];
  let [lowerBound, done] = [0, 0];
  for (const line of problems) {
    const { name, hours, members } = line;
    const [problem, share] = [problemOf(line), members.length / products.length];
    const plan = yield* asPart(planPeriods(problem), done, share);
    if (plan.kind === "conflict") throw conflictError(inputs, members[plan.product], plan);
    done += share;
    for (const [at, member] of members.entries()) {
      const [{ given, product }, lots] = [member, plan.lots[at]];
      const closing = closingStock(product, lots);
      const doubts = [...member.doubts, ...doubtsOnStock(member, closing)];
      products[member.index] = { given, product, lots, closing, costs: productCosts(product, lots), doubts };
      if (at % 500 === 499) yield done;
    }
    const { leastMissingHours } = plan;
    if (hours) lines.push({ name, hours, loads: loadsOf(problem.products, plan.lots, hours), leastMissingHours });
    lowerBound += plan.lowerBound;
  }
  const planned = { inputs, products, lines };
  const totalCost = total(costsByPeriod(planned).map(([, costs]) => total(costs)));
  const costed = { ...planned, totalCost, lowerBound: Math.min(lowerBound, totalCost) };
  const notes = [...notesOnHours(planned), ...notesOnLateness(planned), ...curesOf(distinctDoubts(planned))];
  return {
    ...costed,
    ...(yield* comparisonsOf(
      inputs,
      problems,
      products.map(({ lots }) => lots),
    )),
    status: statusOf(costed),
    notes: [...new Set([...notes, ...notesOnReading(inputs), ...notesOnProducts(problems)])],
  };
}

function notesOnReading({ reading }: TimelineInputs): string[] {
  const said = [...assumedIn({ reading, notes: reading.notes }), ...leftOutNote(reading.matching)];
  return reading.notes.filter((note) => said.includes(note));
}

/** A note that only one product of a list has is given under its name. */
function notesOnProducts(problems: readonly LineProblem[]): string[] {
  const members = problems.flatMap((line) => line.members);
  const owners = new Map<string, Set<string | number>>();
  for (const { given, notes } of members)
    for (const note of notes) owners.set(note, (owners.get(note) ?? new Set()).add(given.name));
  const notes = [...owners].map(([note, [first, second]]) =>
    members.length > 1 && second === undefined ? `${first}: ${note}` : note,
  );
  const more = notes.length - MOST_NOTES;
  return more > 0 ? [...notes.slice(0, MOST_NOTES), `There are ${more.toLocaleString("en-US")} more notes.`] : notes;
}
