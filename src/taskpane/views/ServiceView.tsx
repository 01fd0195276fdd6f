import { ReactElement, useCallback, useMemo, useState } from "react";
import { argumentsOf, readRange } from "../../read";
import { serviceReport } from "../../reports/service";
import { inputsForService } from "../../results/serviceSteps";
import { ReportPanel } from "../parts/ReportPanel";
import { ChoiceField } from "../parts/fields";
import { namesOfRows } from "../state/choices";
import { ChosenInputs } from "../state/understand";

const ALL = "all";

export function ServiceView({ chosen: { inputs, request } }: { chosen: ChosenInputs }): ReactElement {
  const [picked, pick] = useState(ALL);
  const names = useMemo(() => (inputs.kind === "products" ? namesOfRows(inputs) : new Map<string, string>()), [inputs]);
  const row = names.has(picked) ? picked : ALL;
  const make = useCallback(() => {
    const [source, overrides] = argumentsOf(request);
    const subject = inputsForService((more) =>
      more.length === 0 ? inputs.reading : readRange(source, [...overrides, ...more]),
    );
    return serviceReport(subject, row === ALL ? undefined : Number(row));
  }, [inputs, request, row]);
  const form = names.size > 1 && (
    <ChoiceField
      label="Product"
      value={row}
      choices={[ALL, ...names.keys()]}
      nameOf={(each) => names.get(each) ?? "All together"}
      onChange={pick}
    />
  );
  return <ReportPanel make={make} form={form} />;
}
