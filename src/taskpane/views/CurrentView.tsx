import { ComponentType, ReactElement, useMemo } from "react";
import { Block, modelOf, problemsOf, suggestsTimeline } from "../../read";
import { InputsNotice } from "../parts/InputsNotice";
import { SteadyNotice, TimelinePointer } from "../parts/TimelinePointer";
import { Notice } from "../parts/feedback";
import { isByPeriod } from "../state/isByPeriod";
import { PaneContext, usePane } from "../state/pane";
import { CarbonView } from "./CarbonView";
import { CompareView } from "./CompareView";
import { FitView } from "./FitView";
import { ForecastView } from "./ForecastView";
import { GoalView } from "./GoalView";
import { HelpView } from "./HelpView";
import { InputsView } from "./InputsView";
import { LineView } from "./LineView";
import { OrdersView } from "./OrdersView";
import { PlanView, ProductsView } from "./PlanView";
import { RiskView } from "./RiskView";
import { ScenariosView } from "./ScenariosView";
import { SensitivityView } from "./SensitivityView";
import { ServiceView } from "./ServiceView";
import { SweepView } from "./SweepView";
import { TimelineView } from "./TimelineView";
import { ViewProps } from "./viewProps";

const PRODUCT_VIEWS = {
  Sensitivity: SensitivityView,
  Sweep: SweepView,
  Compare: CompareView,
  "Goal seek": GoalView,
  Risk: RiskView,
  Carbon: CarbonView,
};

const NEEDS_LIST =
  "This schedules a list of products with setup times. Under Inputs, select one, or start from Products on one line.";

/** The chosen view, or what it needs first. */
export function CurrentView(): ReactElement {
  const pane = usePane();
  const { settings, inputs } = pane;
  const { view } = settings;
  const { state } = inputs;
  if (view === "Inputs") return <InputsView />;
  if (view === "Fit") return <FitView />;
  if (view === "Forecast") return <ForecastView />;
  if (view === "Timeline") return <TimelineView />;
  if (view === "Help") return <HelpView />;
  if (state.kind === "read" && isByPeriod(state, settings)) return <TimelinePointer />;
  if (state.kind !== "read" || !state.chosen || state.problems.length > 0) return <InputsNotice />;
  if (view === "Scenarios") return <ScenariosView understood={state} chosen={state.chosen} />;
  if (view === "Orders") return <OrdersView chosen={state.chosen} />;
  if (view === "Service") return <ServiceView chosen={state.chosen} />;
  const read = state.chosen.inputs;
  if (view === "Line")
    return read.kind === "products" ? <LineView list={read} /> : <Notice intent="info">{NEEDS_LIST}</Notice>;
  if (view === "Plan")
    return (
      <>
        {suggestsTimeline(read.reading) && <SteadyNotice />}
        {read.kind === "block" ? <PlanView block={read} /> : <ProductsView list={read} />}
      </>
    );
  if (read.kind === "block") return <ProductView View={PRODUCT_VIEWS[view]} block={read} />;
  const { firstColumn } = state;
  if (firstColumn?.inputs.kind === "block") {
    return (
      <PaneContext.Provider value={{ ...pane, inputs: { ...inputs, state: { ...state, chosen: firstColumn } } }}>
        <p className="hint">{`This is for ${read.texts(0)[0]}, the first of your products.`}</p>
        <ProductView View={PRODUCT_VIEWS[view]} block={firstColumn.inputs} />
      </PaneContext.Provider>
    );
  }
  return (
    <Notice intent="info">
      This works on one product, and your inputs are a list. Under Inputs, choose one product's block.
    </Notice>
  );
}

function ProductView({ View, block }: { View: ComponentType<ViewProps>; block: Block }): ReactElement {
  const [problem] = problemsOf(block);
  const model = useMemo(() => (problemsOf(block).length > 0 ? undefined : modelOf(block)), [block]);
  return model ? <View block={block} model={model} /> : <Notice intent="info">{problem.message}</Notice>;
}
