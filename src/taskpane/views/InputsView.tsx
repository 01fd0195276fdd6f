import { Button } from "@fluentui/react-components";
import { ReactElement, useState } from "react";
import { EXAMPLES } from "../../model/examples";
import { INPUT_KEYS, labelOf } from "../../model/inputs";
import { Table } from "../../tables/cells";
import { Block } from "../../tables/read/inputs";
import { readExample } from "../../tables/results/example";
import { areaAddress } from "../../tables/sheets/sheet";
import { starterSheet } from "../../tables/sheets/starterSheet";
import { rememberRange, rememberSelection } from "../../workbook/inputRange";
import { writeSheet } from "../../workbook/writeSheet";
import { Actions } from "../parts/Actions";
import { DataTable } from "../parts/DataTable";
import { InputsNotice } from "../parts/InputsNotice";
import { Notice } from "../parts/feedback";
import { ChoiceField, typedValue } from "../parts/fields";
import { usePane } from "../state/pane";
import { ChosenInputs } from "../state/useInputs";

export function InputsView(): ReactElement {
  const { inputs, refreshInputs, action } = usePane();
  const [example, setExample] = useState("1");
  const busy = action.state.kind === "running";

  const takeSelection = (): void =>
    action.run(async () => {
      await rememberSelection();
      void refreshInputs();
    });
  const insertExample = (): void =>
    action.run(async (watcher) => {
      const starter = starterSheet(readExample(example));
      const sheetName = await writeSheet(starter.sheet, watcher);
      await rememberRange({ sheetName, area: starter.inputs });
      await refreshInputs();
      return `Inserted the sheet "${sheetName}". Put in your own figures, then open Plan.`;
    });

  return (
    <>
      <p>Select your labels and values, or a table with a row per product.</p>
      <div className="row">
        <Button appearance="primary" disabledFocusable={busy} onClick={takeSelection}>
          Use selection
        </Button>
      </div>
      <div className="fields">
        <ChoiceField label="Or use example" value={example} onChange={setExample} choices={[...EXAMPLES.keys()]} />
        <Button disabledFocusable={busy} onClick={insertExample}>
          Insert example
        </Button>
      </div>
      <InputsNotice />
      {inputs.kind === "read" && <Understood {...inputs.chosen} />}
      <Actions />
    </>
  );
}

function Understood({ sheetName, area, inputs }: ChosenInputs): ReactElement {
  return (
    <>
      <h3>{`Read from ${sheetName}, ${areaAddress(area)}`}</h3>
      {inputs.notes.map((note, index) => (
        <Notice key={index} intent="info">
          {note}
        </Notice>
      ))}
      {inputs.kind === "block" ? (
        <DataTable heading="The inputs as understood" table={understoodTable(inputs)} />
      ) : (
        <p>{`A list of ${inputs.count.toLocaleString("en-US")} rows, named by ${inputs.nameHeading}. Open Plan to solve them all.`}</p>
      )}
      <p className="hint">All rates must share one time unit. Other inputs are 0 or not set.</p>
    </>
  );
}

function understoodTable({ draft, entries }: Block): Table {
  const rows = INPUT_KEYS.flatMap((key) => {
    const value = draft[key];
    if (!value) return [];
    const shown = typeof value === "number" && key !== "mode" ? typedValue(key, value) : value;
    return [[labelOf(key), shown, entries.find((entry) => entry.key === key)?.cell ?? ""]];
  });
  return [["Input", "Value", "Cell"], ...rows];
}
