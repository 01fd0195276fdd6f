import { Button } from "@fluentui/react-components";
import { ReactElement } from "react";
import { InputError, isTableToJoin } from "../../read";
import { describeRange, overlaps } from "../../reports/sheets/sheet";
import { bind, unbind } from "../../workbook/bindings";
import { readPlace, selectedInputs } from "../../workbook/inputRange";
import { usePane } from "../state/pane";
import { TABLE_SLOTS } from "../state/settings";
import { Understood, sourceOf } from "../state/understand";

/** Adds the selection as a further table, to be joined to the inputs by its key. */
export function JoinButton({ understood: { ranges } }: { understood: Understood }): ReactElement {
  const { settings, update, action, change } = usePane();
  const join = (): void =>
    change(async (watcher) => {
      const slot = TABLE_SLOTS.find((each) => !settings.tables.includes(each));
      if (!slot) throw new InputError(`EPQ joins at most ${TABLE_SLOTS.length} further tables. Remove one first.`);
      const place = await selectedInputs();
      if (ranges.some(({ sheetId, area }) => sheetId === place.sheetId && overlaps(area, place.area)))
        throw new InputError("Those cells are read already. Select the other table, on any sheet, then press Join.");
      if (!isTableToJoin(sourceOf(await readPlace(place, watcher))))
        throw new InputError(
          "The selection is no table of products. Select its headings too, with a column such as SKU or Product.",
        );
      await bind(`table${slot}`, place);
      update({ tables: [...settings.tables, slot] });
    });
  return (
    <Button disabledFocusable={action.state.kind === "running"} onClick={join}>
      Join the selection
    </Button>
  );
}

export function JoinedTables({ understood: { ranges } }: { understood: Understood }): ReactElement {
  const { settings, update, action, change } = usePane();
  const remove = (slot: (typeof TABLE_SLOTS)[number]): void =>
    change(async () => {
      await unbind(`table${slot}`);
      update({ tables: settings.tables.filter((each) => each !== slot) });
    });
  return (
    <>
      {settings.tables.map(
        (slot, at) =>
          ranges[at + 1] && (
            <div key={slot} className="row">
              <p className="hint">{`Joined with ${describeRange(ranges[at + 1])}`}</p>
              <Button
                size="small"
                aria-label={`Remove ${describeRange(ranges[at + 1])}`}
                disabledFocusable={action.state.kind === "running"}
                onClick={() => remove(slot)}
              >
                Remove
              </Button>
            </div>
          ),
      )}
    </>
  );
}
