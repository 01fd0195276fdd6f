import { Button } from "@fluentui/react-components";
import { ReactElement, useCallback, useState } from "react";
import { CURVE_FAMILIES } from "../../model/curves/families";
import { fitReport } from "../../reports/fit";
import { CURVES, CurveKind, DEMAND_SHAPES, DemandShape } from "../../results/fit";
import { describeRange } from "../../reports/sheets/sheet";
import { readSelection } from "../../workbook/inputRange";
import { CellsOnSheet } from "../../workbook/ranges";
import { Actions } from "../parts/Actions";
import { ReportPanel } from "../parts/ReportPanel";
import { ChoiceField } from "../parts/fields";
import { useForm, usePane } from "../state/pane";

const CURVE_NAMES: Record<CurveKind, string> = {
  demand: "Demand, from prices and sales",
  cost: "Unit cost, from production rates",
};

const titleOf = (shape: DemandShape): string =>
  shape === "best" ? "Whichever predicts best" : CURVE_FAMILIES[shape].title;

export function FitView(): ReactElement {
  const { inputs, action } = usePane();
  const [{ curve, shape }, change] = useForm("fit");
  const [history, setHistory] = useState<CellsOnSheet>();
  // The inputs may still lack the very values being fitted.
  const read = inputs.state.kind === "read" ? inputs.state.chosen?.inputs : undefined;
  const draft = read?.kind === "block" && read.problems.length === 0 ? read.draft : undefined;
  const make = useCallback(
    () => fitReport(curve, history?.cells ?? [], draft, curve === "demand" ? shape : undefined),
    [curve, shape, history, draft],
  );
  const [x, y] = CURVES[curve].names;
  const choose = (chosen: CurveKind): void => {
    change({ curve: chosen });
    setHistory(undefined);
  };
  const fields = (
    <>
      <ChoiceField
        label="Curve"
        value={curve}
        choices={["demand", "cost"]}
        nameOf={(kind) => CURVE_NAMES[kind]}
        onChange={choose}
      />
      {curve === "demand" && (
        <ChoiceField
          label="Shape"
          value={shape}
          choices={DEMAND_SHAPES}
          nameOf={titleOf}
          onChange={(chosen) => change({ shape: chosen })}
        />
      )}
      <p>{`Select two columns of history: the ${x}, then the ${y}.`}</p>
      <div className="row">
        <Button
          disabledFocusable={action.state.kind === "running"}
          onClick={() => action.run(() => readSelection().then(setHistory))}
        >
          Fit the selection
        </Button>
      </div>
      {history && (
        <p className="hint">{`Fitted to ${describeRange(history)}, as it was when you pressed the button.`}</p>
      )}
    </>
  );
  if (history)
    return <ReportPanel make={make} form={fields} chosen={null} source={`Source: ${describeRange(history)}`} />;
  return (
    <>
      {fields}
      <Actions />
    </>
  );
}
