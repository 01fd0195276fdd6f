import { ReactElement, useCallback, useMemo } from "react";
import { solveModel } from "../../analysis/vary";
import { formatNumber } from "../../model/format";
import { Model } from "../../model/model";
import { reportOn } from "../../reports/reportOn";
import { OUTPUTS } from "../../results/outputs";
import { ReportPanel } from "../parts/ReportPanel";
import { OutputField, ParameterField, TextField } from "../parts/fields";
import { outputAmong, outputsFor, parameterFor } from "../state/choices";
import { useForm } from "../state/pane";
import { Settings } from "../state/settings";
import { ViewProps } from "./viewProps";

/**
 * The saved goal, adapted to these inputs. With no price, a target loss becomes a target cost, and any other goal
 * becomes 10% off the lot's cost.
 */
function goalFor(model: Model, saved: Settings["goal"]): Settings["goal"] {
  const parameter = parameterFor(model, saved.parameter);
  const output = outputAmong(outputsFor(model, [parameter]), saved.output);
  if (output === saved.output) return { ...saved, parameter };
  if (saved.output === "profit" && /^\s*-/.test(saved.target)) {
    return { output, parameter, target: saved.target.replace("-", "") };
  }
  const today = solveModel(model);
  const target = today.kind === "plan" ? formatNumber(0.9 * Number(OUTPUTS.lotCost.of(today)), 2) : "";
  return { output: "lotCost", parameter, target };
}

export function GoalView({ block, model }: ViewProps): ReactElement {
  const [saved, save] = useForm("goal");
  const form = useMemo(() => goalFor(model, saved), [model, saved]);
  const change = (changes: Partial<typeof form>): void => save({ ...form, ...changes });
  const make = useCallback(() => reportOn({ report: "goal", ...form }, block), [block, form]);
  const fields = (
    <>
      <div className="fields">
        <OutputField
          model={model}
          label="Bring"
          choices={outputsFor(model, [form.parameter])}
          value={form.output}
          onChange={(output) => change({ output })}
        />
        <TextField label="To the target" value={form.target} onChange={(target) => change({ target })} />
      </div>
      <ParameterField
        block={block}
        label="By changing"
        value={form.parameter}
        onChange={(parameter) => change({ parameter })}
      />
    </>
  );
  return <ReportPanel make={make} form={fields} />;
}
