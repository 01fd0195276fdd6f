import { Button } from "@fluentui/react-components";
import { ReactElement, useMemo } from "react";
import { finish } from "../../model/job";
import { solveDraft } from "../../analysis/vary";
import { formatList } from "../../model/format";
import {
  Block,
  InputError,
  ProductList,
  Reading,
  canOrder,
  hasSetupTimes,
  inputsOf,
  problemsOfAnyAnswer,
} from "../../read";
import { capitalised } from "../../reports/figures";
import { reportOn } from "../../reports/reportOn";
import { adviceOn, hintsOn } from "../../results/advice";
import { reorderOnly } from "../../results/reorderOnly";
import { statusOf } from "../../results/status";
import { inOwnWords } from "../../results/wording";
import { StudyButton } from "../parts/StudyButton";
import { Notice } from "../parts/feedback";
import { usePane } from "../state/pane";
import { ChosenInputs, Understood } from "../state/understand";
import { writeReport } from "../state/writing";
import { InsertFormula } from "./InsertFormula";
import { OrdersAnswer } from "./OrdersAnswer";
import { Shortcuts } from "./Shortcuts";

type Props = { chosen: ChosenInputs } & Pick<Understood, "scenarios">;

/** The answer to inputs that have no question left, and the next step. */
export function FirstAnswer({ chosen, scenarios }: Props): ReactElement {
  const { inputs } = chosen;
  if (scenarios || !canOrder(inputs.reading)) return <PlanAnswer chosen={chosen} scenarios={scenarios} />;
  return (
    <>
      <OrdersAnswer chosen={chosen} />
      {hasPlan(inputs.reading) ? (
        <PlanAnswer chosen={chosen} isSecond />
      ) : (
        <InsertFormula chosen={chosen} isOnlyOrders />
      )}
    </>
  );
}

function hasPlan(reading: Reading): boolean {
  try {
    const inputs = inputsOf(reading);
    return inputs.kind === "products" || problemsOfAnyAnswer(inputs).length === 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function PlanAnswer({ chosen, scenarios, isSecond }: Props & { isSecond?: true }): ReactElement {
  const { update } = usePane();
  const { inputs } = chosen;
  if (inputs.kind === "block" && !scenarios) return <BlockAnswer chosen={chosen} block={inputs} />;
  const names = scenarios?.map(({ name }) => String(name)) ?? [];
  return (
    <>
      <p className={isSecond ? undefined : "headline"} role="status">
        {inputs.kind === "products"
          ? `${describeList(inputs)}, named by ${inputs.nameHeading}.`
          : `${names.length} scenarios: ${formatList(names.slice(0, 6))}. The other views plan for ${names[0]}.`}
      </p>
      {names.length === 2 && <p className="hint">If these are making and buying, head them Make and Buy.</p>}
      <div className="row">
        <Button
          appearance={isSecond ? "secondary" : "primary"}
          onClick={() => update({ view: scenarios ? "Scenarios" : "Plan" })}
        >
          {scenarios ? "Compare the scenarios" : "Plan them all"}
        </Button>
        <StudyButton />
        {!scenarios && hasSetupTimes(inputs) && (
          <Button onClick={() => update({ view: "Line" })}>Schedule the line</Button>
        )}
      </div>
      {chosen.sheetEnds && <Shortcuts />}
      <InsertFormula chosen={chosen} />
    </>
  );
}

function describeList({ count, reading }: ProductList): string {
  const many = count.toLocaleString("en-US");
  if (reading.columns?.joining) return `Your tables joined into ${many} rows`;
  if (reading.drafts.used.some(({ field }) => field.history)) return `A history of ${many} products`;
  return reading.columns?.isAcross ? `${many} products side by side` : `A list of ${many} rows`;
}

function BlockAnswer({ chosen, block }: { chosen: ChosenInputs; block: Block }): ReactElement {
  const { inputs, action, change } = usePane();
  const result = useMemo(() => reorderOnly(block.draft) ?? solveDraft(block.draft), [block]);
  if (result.kind !== "plan" && result.kind !== "reorderOnly")
    return <Notice intent="warning">{inOwnWords(block.draft, capitalised(statusOf(result)))}</Notice>;
  return (
    <>
      <p className="headline" role="status">
        {result.kind === "plan" ? adviceOn(result) : result.advice}
      </p>
      {(result.kind === "plan" ? hintsOn(result) : []).map((hint) => (
        <Notice key={hint} intent="warning">
          {hint}
        </Notice>
      ))}
      <div className="row">
        <Button
          appearance="primary"
          disabledFocusable={action.state.kind === "running"}
          onClick={() =>
            change((watcher) =>
              writeReport(finish(reportOn({ report: "plan" }, block)), { chosen, isLive: true }, inputs, watcher),
            )
          }
        >
          Write live plan
        </Button>
        <StudyButton />
      </div>
      {result.kind === "plan" && <Shortcuts model={result.model} />}
      <InsertFormula chosen={chosen} />
    </>
  );
}
