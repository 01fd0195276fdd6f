import { Checkbox } from "@fluentui/react-components";
import { ReactElement, useCallback, useMemo, useState } from "react";
import { Job } from "../../model/job";
import { Report } from "../../reports/report";
import { showing } from "../../reports/timeline/plan";
import { SWEPT_NAMES } from "../../reports/timeline/sweep";
import { TimelineSwept, sweepable } from "../../results/timeline/sweep";
import { InsertTimeline } from "../inputs/InsertTimeline";
import { InputsNotice, OpenInputs } from "../parts/InputsNotice";
import { ReportPanel } from "../parts/ReportPanel";
import { Notice } from "../parts/feedback";
import { ChoiceField, TextField } from "../parts/fields";
import { ChosenTimeline } from "../state/byPeriod";
import { useForm, usePane } from "../state/pane";
import { plannedOnce, sweptOnce } from "../state/plannedOnce";
import { USUAL_POINTS, factorsOf, usualSpan } from "../state/timelineSweepForm";

const MOST_CHOICES = 5000;
const NEEDS_PERIODS =
  "This plans demand that changes by month or by week. Under Inputs, select such a plan, or start from A plan by month.";

/** It has a reading of its own, so it opens while a steady plan still has questions. */
export function TimelineView(): ReactElement {
  const { state } = usePane().inputs;
  const [form, change] = useForm("timeline");
  const read = state.kind === "read" ? state.asTimeline() : undefined;
  const chosen = read?.byPeriod;
  const sweeps = useMemo(() => (chosen ? sweepable(chosen.timeline) : []), [chosen]);
  if (!read) return <InputsNotice />;
  if (!chosen)
    return (
      <>
        <Notice intent="info">{NEEDS_PERIODS}</Notice>
        <p className="hint">{read.problems[0]?.message}</p>
        <OpenInputs />
      </>
    );
  if (read.problems.length > 0) return <InputsNotice problems={read.problems} readAs="by period" />;
  const swept = sweeps.find((each) => each === form.swept);
  return (
    <>
      <ChoiceField<TimelineSwept | "">
        label="Show"
        value={swept ?? ""}
        choices={["", ...sweeps]}
        nameOf={(each) => (each ? `A sweep of the ${SWEPT_NAMES[each]}` : "The plan")}
        onChange={(next) => change({ swept: next, from: "", to: "" })}
      />
      {swept ? <Sweep chosen={chosen} swept={swept} /> : <Plan chosen={chosen} />}
    </>
  );
}

function Plan({ chosen }: { chosen: ChosenTimeline }): ReactElement {
  const { products } = chosen.timeline;
  const names = useMemo(
    () => [...new Set(products.slice(0, MOST_CHOICES).map(({ name }) => String(name)))],
    [products],
  );
  const [picked, pick] = useState("");
  const product = picked && names.includes(picked) ? picked : undefined;
  const make = useCallback(
    function* (): Job<Report> {
      const { report, timeline } = yield* plannedOnce(chosen);
      return showing(report, timeline, product);
    },
    [chosen, product],
  );
  const form = (
    <>
      {names.length > 1 && (
        <ChoiceField
          label="Product"
          value={product ?? ""}
          choices={["", ...names.filter(Boolean)]}
          nameOf={(name) => name || "All products"}
          onChange={pick}
        />
      )}
      <WholeUnits chosen={chosen} />
    </>
  );
  return (
    <ReportPanel make={make} chosen={chosen} form={form}>
      <InsertTimeline chosen={chosen} />
    </ReportPanel>
  );
}

/** The choice is kept as an input from elsewhere, so the formulas and the sheets that the pane writes have it too. */
function WholeUnits({ chosen }: { chosen: ChosenTimeline }): ReactElement | null {
  const { settings, update } = usePane();
  const others = settings.extras.filter(({ input }) => input !== "fractionalLots");
  const { reading, products } = chosen.timeline;
  if (others.length === settings.extras.length && reading.matching.has("fractionalLots")) return null;
  const whole = { input: "fractionalLots", period: "", typed: "not allowed", pointed: false } as const;
  return (
    <Checkbox
      label="Lots in whole units"
      checked={products[0].draft.fractionalLots === "not allowed"}
      onChange={(_, { checked }) => update({ extras: checked ? [...others, whole] : others })}
    />
  );
}

function Sweep({ chosen, swept }: { chosen: ChosenTimeline; swept: TimelineSwept }): ReactElement {
  const [form, change] = useForm("timeline");
  const make = useCallback(() => sweptOnce(chosen, swept, factorsOf(form, swept)), [chosen, swept, form]);
  const [from, to] = usualSpan(swept);
  const fields = (
    <div className="fields">
      <TextField label="From" placeholder={`${from}%`} value={form.from} onChange={(text) => change({ from: text })} />
      <TextField label="To" placeholder={`${to}%`} value={form.to} onChange={(text) => change({ to: text })} />
      <TextField
        label="Points"
        placeholder={`${USUAL_POINTS}`}
        value={form.steps}
        onChange={(steps) => change({ steps })}
      />
    </div>
  );
  return <ReportPanel make={make} chosen={chosen} form={fields} />;
}
