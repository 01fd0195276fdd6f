// Replaces screen.ts in the unpainted stand-in.
import { LifecycleService, LifecycleStages } from "@univerjs/presets";
import { SetSelectionsOperation } from "@univerjs/sheets";
import { book, service, univer } from "./grid";

export const say = () => undefined;

export async function startScreen() {
  // Univer calculates only once it is told that it has been painted.
  service(LifecycleService).stage = LifecycleStages.Rendered;
  service(LifecycleService).stage = LifecycleStages.Steady;
  book.getActiveSheet().getRange("A1").activate();

  // Selecting cells takes the focus from the pane, which reads its inputs again when the focus returns.
  const grid = Object.assign(document.getElementById("grid")!, { tabIndex: -1 });
  univer.addEvent(univer.Event.CommandExecuted, ({ id }) => id === SetSelectionsOperation.id && grid.focus());
}
