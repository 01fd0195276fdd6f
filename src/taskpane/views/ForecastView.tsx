import { ReactElement, useCallback, useMemo, useState } from "react";
import { Reading, hasHistory, historiesIn, periodWord } from "../../read";
import { capitalised } from "../../reports/figures";
import { forecastReport } from "../../reports/forecast";
import { describeRange } from "../../reports/sheets/sheet";
import { readPeriods, usualPeriods } from "../../results/forecast";
import { InputsNotice } from "../parts/InputsNotice";
import { ReportPanel } from "../parts/ReportPanel";
import { Notice } from "../parts/feedback";
import { ChoiceField, TextField } from "../parts/fields";
import { usePane } from "../state/pane";
import { Understood } from "../state/understand";

const MOST_CHOICES = 5000;
const NEEDS_HISTORY =
  "This forecasts from past sales. Under Inputs, select a table with a column for each month or week, or with a row for each sale.";

/** It needs no costs, so it opens while the other views still have questions. */
export function ForecastView(): ReactElement {
  const { state } = usePane().inputs;
  if (state.kind !== "read" || !state.reading || state.reading.drafts.shared.problems.length > 0)
    return <InputsNotice />;
  if (!hasHistory(state.reading)) return <Notice intent="info">{NEEDS_HISTORY}</Notice>;
  return <Forecasts understood={state} reading={state.reading} />;
}

function Forecasts({
  understood: { chosen, ranges },
  reading,
}: {
  understood: Understood;
  reading: Reading;
}): ReactElement {
  const histories = useMemo(() => historiesIn(reading), [reading]);
  const names = useMemo(() => {
    const found = new Map<string, string>();
    for (let row = 0; row < Math.min(histories.count, MOST_CHOICES); row++) {
      const seller = histories.at(row);
      if (seller?.own || seller?.problem) found.set(String(row), String(seller.name));
    }
    return found;
  }, [histories]);
  const [picked, pick] = useState("");
  const [periods, setPeriods] = useState("");
  const rows = [...names.keys()];
  const row = names.has(picked) ? picked : (rows[0] ?? "0");
  const make = useCallback(
    () => forecastReport(histories, Number(row), readPeriods(periods)),
    [histories, row, periods],
  );
  const form = (
    <div className="fields">
      {rows.length > 1 && (
        <ChoiceField label="Product" value={row} choices={rows} nameOf={(each) => names.get(each)!} onChange={pick} />
      )}
      <TextField
        label={`${capitalised(periodWord(histories.history.period))}s ahead`}
        placeholder={String(usualPeriods(histories))}
        value={periods}
        onChange={setPeriods}
      />
    </div>
  );
  const source = chosen ? undefined : `Source: ${ranges.map(describeRange).join(" and ")}`;
  return <ReportPanel make={make} form={form} chosen={chosen ?? null} source={source} />;
}
