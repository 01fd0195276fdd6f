import { Button } from "@fluentui/react-components";
import { ReactElement, useCallback } from "react";
import { DISTRIBUTIONS, DISTRIBUTION_NAMES, DistributionName } from "../../analysis/risk/distributions";
import { measureFor } from "../../results/measure";
import { ReportPanel } from "../parts/ReportPanel";
import { ChoiceField, ParameterField, TextField, typedValue } from "../parts/fields";
import { useForm } from "../state/pane";
import { following, likelyDoubts, riskAsked, suggestions, todays } from "../state/riskForm";
import { UncertaintyForm } from "../state/settings";
import { ViewProps } from "./viewProps";

export function RiskView({ block, model }: ViewProps): ReactElement {
  const [form, change] = useForm("risk");
  const { rows } = form;
  const make = useCallback(() => riskAsked(block, model, form), [block, model, form]);
  const next = likelyDoubts(model).find((key) => rows.every(({ parameter }) => parameter !== key));
  const replace = (index: number, ...row: UncertaintyForm[]): void =>
    change({ rows: [...rows.slice(0, index), ...row, ...rows.slice(index + 1)] });
  const add = (
    <div className="row">
      <Button disabledFocusable={!next} onClick={() => next && replace(rows.length, following(next, "triangular"))}>
        Add an uncertain input
      </Button>
    </div>
  );
  if (rows.length === 0) {
    return (
      <>
        <p>Add the inputs you are unsure of, to see how far the {measureFor(model).word} may stray.</p>
        {add}
      </>
    );
  }
  const fields = (
    <>
      {rows.map((row, index) => (
        <UncertaintyFields
          key={index}
          number={index + 1}
          block={block}
          model={model}
          row={row}
          onChange={(...changed) => replace(index, ...changed)}
        />
      ))}
      {add}
      <details>
        <summary>Trials and seed</summary>
        <div className="fields">
          <TextField label="Trials" placeholder="10000" value={form.trials} onChange={(trials) => change({ trials })} />
          <TextField label="Seed" placeholder="0" value={form.seed} onChange={(seed) => change({ seed })} />
        </div>
      </details>
    </>
  );
  return <ReportPanel make={make} form={fields} />;
}

const SHAPES: Record<DistributionName, string> = {
  uniform: "Any value between the two is as likely as another.",
  triangular: "Most often near the likely value, and never outside the ends.",
  PERT: "Like triangular, but the ends are rarer.",
  normal: "A bell curve: two trials in three are within one SD of the mean.",
  lognormal: "Never below 0, with a long tail of high values.",
};

interface UncertaintyProps extends ViewProps {
  number: number;
  row: UncertaintyForm;
  /** Called with no row, it removes this one. */
  onChange(...row: UncertaintyForm[]): void;
}

function UncertaintyFields({ number, block, model, row, onChange }: UncertaintyProps): ReactElement {
  const { argumentNames } = DISTRIBUTIONS[row.distribution];
  const suggested = suggestions(model, row);
  const madeFor = typedValue(row.parameter, todays(model, row.parameter), 6);
  return (
    <fieldset className="stack" aria-label={`Uncertain input ${number}`}>
      <ParameterField
        block={block}
        label="Input"
        value={row.parameter}
        onChange={(parameter) => onChange(following(parameter, row.distribution))}
      />
      <div className="fields">
        <ChoiceField
          label="Distribution"
          value={row.distribution}
          choices={DISTRIBUTION_NAMES}
          onChange={(distribution) => onChange(following(row.parameter, distribution))}
        />
        <Button onClick={() => onChange()}>Remove</Button>
      </div>
      <div className="fields">
        {argumentNames.map((name, index) => (
          <TextField
            key={name}
            label={name[0].toUpperCase() + name.slice(1)}
            placeholder={suggested[index]}
            value={row.args[index] ?? ""}
            onChange={(text) =>
              onChange({
                ...row,
                madeFor,
                args: argumentNames.map((_, at) => (at === index ? text : (row.args[at] ?? ""))),
              })
            }
          />
        ))}
      </div>
      <p className="hint">{SHAPES[row.distribution]}</p>
    </fieldset>
  );
}
