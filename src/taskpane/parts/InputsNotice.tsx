import { Button } from "@fluentui/react-components";
import { ReactElement } from "react";
import { Problem, describeProblem } from "../../read";
import { FixButtons } from "../inputs/FixButtons";
import { usePane } from "../state/pane";
import { Settings } from "../state/settings";
import { Notice, Progress } from "./feedback";

/** Why the inputs have not been read. */
export function UnreadNotice(): ReactElement | null {
  const { inputs, settings, remember } = usePane();
  const { state } = inputs;
  if (state.kind === "none" || state.kind === "read") return null;
  if (state.kind === "reading") return <Progress label="Reading the inputs" {...state} />;
  const isOutdated = state.kind === "outdated";
  return (
    <>
      <Notice intent={isOutdated ? "info" : "error"}>
        {isOutdated ? "The list may have changed. A long list is read only when you ask." : state.message}
      </Notice>
      <div className="row">
        <Button onClick={inputs.refresh}>{isOutdated ? "Read it again" : "Retry"}</Button>
        {!isOutdated && state.lostShared && <Button onClick={() => remember({ sharing: false })}>Stop sharing</Button>}
        {!isOutdated && state.lostTable && (
          <Button onClick={() => remember({ tables: settings.tables.filter((slot) => slot !== state.lostTable) })}>
            Go on without it
          </Button>
        )}
      </div>
    </>
  );
}

/** A value that is wrong, as against a label that is in doubt or an input that is not there yet. */
const isFault = ({ label, missing }: Problem): boolean => label === undefined && !missing;

export function Faults({ problems }: { problems: Problem[] }): ReactElement {
  return (
    <>
      {problems.filter(isFault).map((problem, index) => (
        <Notice key={index} intent="error">
          {describeProblem(problem)}
          <FixButtons fixes={problem.fixes} namesLabel />
        </Notice>
      ))}
    </>
  );
}

type ReadAs = { readAs?: Settings["readAs"] };

/** `readAs` is the reading whose questions Inputs must show. */
export function OpenInputs({ readAs }: ReadAs): ReactElement {
  const { update } = usePane();
  return (
    <div className="row">
      <Button onClick={() => update({ view: "Inputs", ...(readAs && { readAs }) })}>Open Inputs</Button>
    </div>
  );
}

/**
 * For the other views: whatever stands between the user and usable inputs. By default the problems are a steady plan's.
 */
export function InputsNotice(props: ReadAs & { problems?: Problem[] }): ReactElement {
  const { inputs } = usePane();
  const { state } = inputs;
  if (state.kind !== "none" && state.kind !== "read") return <UnreadNotice />;
  const problems = props.problems ?? (state.kind === "read" ? state.problems : []);
  const open = problems.filter((problem) => !isFault(problem)).length;
  return (
    <>
      <Faults problems={problems} />
      {state.kind === "none" && <Notice intent="info">Choose your inputs first.</Notice>}
      {open > 0 && (
        <Notice intent="info">{`EPQ has ${open > 1 ? `${open} questions` : "a question"} about your inputs.`}</Notice>
      )}
      <OpenInputs readAs={props.readAs} />
    </>
  );
}
