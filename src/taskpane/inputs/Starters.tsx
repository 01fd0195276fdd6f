import { Button, Field, Select } from "@fluentui/react-components";
import { ReactElement, useState } from "react";
import { EXAMPLES } from "../../model/examples";
import { TEMPLATES } from "../../model/templates";
import { labelKey } from "../../read";
import { starterSheet } from "../../reports/sheets/starterSheet";
import { templateSheet } from "../../reports/sheets/templateSheet";
import { timelineTemplate } from "../../reports/timeline/template";
import { MONTHLY_PLAN } from "../../results/timeline/example";
import { bind, unbind } from "../../workbook/bindings";
import { writeSheet } from "../../workbook/writeSheet";
import { usePane } from "../state/pane";
import { lackOf } from "../state/writing";

const EXAMPLE_NAMES: Record<string, string> = {
  "1": "The paper's Example 1",
  "1 printed": "The paper's Example 1, as printed",
  "2": "The paper's Example 2",
  textbook: "A textbook example",
};

/** A new sheet for one job, or for one of the paper's examples. */
export function Starters(): ReactElement {
  const { settings, update, inputs, action, change } = usePane();
  const [name, setName] = useState("Make in batches");
  const template = TEMPLATES.get(name);
  const isMonthly = name === MONTHLY_PLAN.name;
  const insert = (): void =>
    change(async (watcher) => {
      const starter = isMonthly
        ? timelineTemplate()
        : template
          ? templateSheet(name, template)
          : starterSheet(EXAMPLES.get(name)!);
      const written = await writeSheet(starter.sheet, watcher);
      await unbind("shared");
      await bind("inputs", { sheetId: written.id, area: starter.inputs });
      const own = starter.sheet.contents.flatMap(({ cells }) => cells.flat()).map((cell) => labelKey(String(cell)));
      const matches = settings.matches.filter(({ theirs }) => !own.includes(labelKey(theirs)));
      update({ matches, extras: [], sharing: false, tables: [], readAs: isMonthly ? "by period" : "" });
      await inputs.refresh();
      return `Inserted the sheet "${written.name}". Put your own figures in its shaded cells.${lackOf(written.refused)}`;
    });
  return (
    <>
      <div className="line">
        <Field label="Or start from a job">
          <Select value={name} onChange={(_, { value }) => setName(value)}>
            {[...TEMPLATES.keys(), MONTHLY_PLAN.name].map((each) => (
              <option key={each}>{each}</option>
            ))}
            <optgroup label="From the literature">
              {[...EXAMPLES.keys()].map((each) => (
                <option key={each} value={each}>
                  {EXAMPLE_NAMES[each]}
                </option>
              ))}
            </optgroup>
          </Select>
        </Field>
        <Button disabledFocusable={action.state.kind === "running"} onClick={insert}>
          Insert example
        </Button>
      </div>
      <p className="hint">{`${(template ?? EXAMPLES.get(name) ?? MONTHLY_PLAN).description}.`}</p>
    </>
  );
}
