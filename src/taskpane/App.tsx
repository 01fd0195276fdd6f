import { FluentProvider } from "@fluentui/react-components";
import { ReactElement, useEffect } from "react";
import { createRoot } from "react-dom/client";
import { refuseIfEditing } from "../workbook/errors";
import { loadStoredSettings } from "../workbook/storage";
import { canGroupUndo } from "../workbook/undo";
import { Boundary } from "./parts/Boundary";
import { MissedInput } from "./parts/MissedInput";
import { Navigation } from "./parts/Navigation";
import { Notice } from "./parts/feedback";
import { Pane, PaneContext } from "./state/pane";
import { DEFAULT_FORMS, StoredSettings, View, parseSettings } from "./state/settings";
import { useAction } from "./state/useAction";
import { useInputs } from "./state/useInputs";
import { useSettings } from "./state/useSettings";
import { useTheme } from "./state/useTheme";
import { CurrentView } from "./views/CurrentView";

const HEADINGS: Record<View, string> = {
  Inputs: "Your inputs",
  Plan: "The best plan",
  Orders: "What to order now?",
  Service: "What does service cost?",
  Forecast: "What will sell?",
  Line: "In what order to run the line?",
  Timeline: "What to make and buy, and when?",
  Sensitivity: "Which inputs matter?",
  Sweep: "What if an input changes?",
  Scenarios: "How do the scenarios differ?",
  Risk: "How sure is the result?",
  Compare: "Which way of working is best?",
  "Goal seek": "What would meet a target?",
  Carbon: "What does the carbon price change?",
  Fit: "Estimate a curve from history",
  Help: "Help",
};

function App({ stored }: { stored: StoredSettings }): ReactElement {
  const { settings, update, save, isUnsaved, saveFailed, fromLaterVersion, changedElsewhere } = useSettings(stored);
  const inputs = useInputs(settings);
  const action = useAction();
  const { theme, colorScheme } = useTheme();

  useEffect(() => void window.scrollTo(0, 0), [settings.view]);

  const pane: Pane = {
    settings,
    isUnsaved,
    inputs,
    action,
    update(changes) {
      action.dismiss();
      update(changes);
    },
    remember(changes = {}) {
      pane.update(changes);
      inputs.watch();
      void save();
    },
    change: (work) =>
      action.run(async (watcher) => {
        // Save the settings first, so that the written report is the last step, and Undo takes it back.
        if (canGroupUndo()) {
          await refuseIfEditing();
          inputs.watch();
          await save();
        }
        const message = await work(watcher);
        inputs.watch();
        await save();
        return message;
      }),
  };

  return (
    <FluentProvider theme={theme} className="pane" style={{ colorScheme }}>
      <PaneContext value={pane}>
        <header>
          <h1>EPQ</h1>
          <Navigation />
        </header>
        <main>
          <div className="stack" role="tabpanel" aria-label={settings.view}>
            <h2>{HEADINGS[settings.view]}</h2>
            {fromLaterVersion && (
              <Notice intent="warning">
                A later EPQ saved this workbook's settings. They are kept, and your changes here are not saved.
              </Notice>
            )}
            {stored.isDamaged && settings.matches === stored.settings.matches && (
              <Notice intent="warning">
                This workbook's EPQ settings could not be read. Check how your labels are taken, under Inputs.
              </Notice>
            )}
            {changedElsewhere && (
              <Notice intent="warning">
                A co-author, or Undo, changed how the inputs are read, and the pane has followed. Check them under
                Inputs.
              </Notice>
            )}
            {saveFailed && (
              <Notice intent="warning">
                Excel could not save these settings in the workbook. It may be read-only.
              </Notice>
            )}
            <MissedInput />
            <Boundary key={settings.view} onReset={() => update(DEFAULT_FORMS)}>
              <CurrentView />
            </Boundary>
          </div>
        </main>
      </PaneContext>
    </FluentProvider>
  );
}

export async function mount(element: HTMLElement): Promise<void> {
  const stored = parseSettings(await loadStoredSettings());
  createRoot(element).render(<App stored={stored} />);
}
