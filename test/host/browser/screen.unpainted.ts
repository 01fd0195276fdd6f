// Replaces screen.ts in the unpainted stand-in.
import { LifecycleService, LifecycleStages } from "@univerjs/presets";
import { SetSelectionsOperation } from "@univerjs/sheets";
import { book, service, univer } from "./grid";
import { onReset } from "./reset";

export const say = () => undefined;

export async function startScreen() {
  // Univer calculates only once it is told that it has been painted.
  service(LifecycleService).stage = LifecycleStages.Rendered;
  service(LifecycleService).stage = LifecycleStages.Steady;

  // Selecting cells takes the focus from the pane, which reads its inputs again when the focus returns.
  const grid = Object.assign(document.getElementById("grid")!, { tabIndex: -1 });
  univer.addEvent(univer.Event.CommandExecuted, ({ id }) => id === SetSelectionsOperation.id && grid.focus());
  const selectFirstCell = () => book.getActiveSheet().getRange("A1").activate();
  selectFirstCell();
  onReset(selectFirstCell);

  // The pane is still laid out and takes clicks, but the browser spends nothing on its pixels.
  document.getElementById("pane")!.style.opacity = "0";
}
