import { Job } from "../model/job";
import { Inputs, Scenario, oneProductOf } from "../read";
import { hasSharedLimit } from "../results/allocation";
import { OUTPUTS } from "../results/outputs";
import { allocationReport } from "./allocation";
import { carbonReport } from "./carbon";
import { comparisonReport } from "./comparison";
import { goalReport } from "./goal";
import { gridReport } from "./grid";
import { finished } from "./ownTerms";
import { planReport } from "./plan";
import { productsReport } from "./products";
import { Question, Report } from "./report";
import { scenariosReport } from "./scenarios";
import { rangesReport, sensitivityReport } from "./sensitivity";
import { sweepReport } from "./sweep";

/** What a report is about. */
export type Subject = Inputs | Scenario[];

/** The pane, a sheet of values and a live sheet all get their report here, so they cannot differ. */
export function* reportOn(question: Question, subject: Subject, isLive = false): Job<Report> {
  if (Array.isArray(subject)) {
    // No subject is passed, since each scenario's status already holds its doubts.
    return finished({ question, ...(yield* scenariosReport(subject)) }, undefined, subject[0].block.draft.wording);
  }
  if (question.report === "ranges") return rangesReport(oneProductOf(subject), question);
  return finished({ question, ...(yield* reportOfInputs(question, subject, isLive)) }, subject);
}

function* reportOfInputs(question: Question, inputs: Inputs, isLive: boolean): Job<Report> {
  if (question.report === "plan" && inputs.kind === "products")
    return yield* (hasSharedLimit(inputs) ? allocationReport : productsReport)(inputs);
  const block = oneProductOf(inputs);
  switch (question.report) {
    case "sensitivity":
      return yield* sensitivityReport(block, question, isLive);
    case "sweep": {
      const [down, across] = question.axes;
      const output = OUTPUTS[question.output];
      return yield* across ? gridReport(block, down, across, output) : sweepReport(block, down, output);
    }
    case "compare":
      return yield* comparisonReport(block, question.fixed);
    case "goal":
      return yield* goalReport(block, OUTPUTS[question.output], question.target, question.parameter);
    case "carbon":
      return yield* carbonReport(block);
    default:
      return planReport(block);
  }
}
