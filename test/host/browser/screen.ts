import { conditions } from "./bridge";
import { showCharts } from "./chartLayer";
import { univer } from "./grid";
import { Worksheet } from "./objects/worksheet";

const status = document.getElementById("status")!;
const usualStatus = status.textContent;

export const say = (text: string | null) => void (status.textContent = text);

/** Resolves once the grid is painted and takes the user's typing. */
export async function startScreen() {
  univer.addEvent(univer.Event.SheetEditStarted, () => (conditions.editing = true));
  univer.addEvent(univer.Event.SheetEditEnded, () => {
    conditions.editing = false;
    say(usualStatus);
  });
  univer.addEvent(univer.Event.SelectionChanged, ({ worksheet, selections: [first] }: any) => {
    const { prompts } = new Worksheet(worksheet.getSheetId()).extras;
    const prompt = prompts.get(`${first?.startRow},${first?.startColumn}`);
    if (prompt) say(prompt);
  });
  await new Promise<void>((resolve) =>
    univer.addEvent(univer.Event.LifeCycleChanged, ({ stage }) => {
      if (stage === univer.Enum.LifecycleStages.Rendered) resolve();
    }),
  );
  setInterval(() => showCharts(document.getElementById("charts")!), 60);
}
