import { startsInExcel } from "../workbook/office";

// Fluent needs WeakRef, which came with Safari 14.1. This stand-in holds its target for good, at little cost in memory.
(globalThis as { WeakRef?: unknown }).WeakRef ??= class {
  constructor(private readonly target: object) {}
  deref(): object {
    return this.target;
  }
};

// The page also hosts the custom functions. The UI is fetched only once Office is ready, so cells never wait for it.
async function start(pane: HTMLElement): Promise<void> {
  try {
    if (await startsInExcel()) await (await import(/* webpackChunkName: "pane" */ "./App")).mount(pane);
    else {
      const message =
        "This page is the EPQ add-in. Open it from Excel's Home tab, with a connection to Microsoft's Office.js.";
      offerRetry(pane, message, () => location.reload());
    }
  } catch (error) {
    // After an upgrade only a fresh page knows the script's new name. Closing the pane does not load one.
    const retry = (error as Error).name === "ChunkLoadError" ? () => location.reload() : () => void start(pane);
    offerRetry(pane, `The EPQ pane could not start: ${(error as Error).message}`, retry);
  }
}

function offerRetry(pane: HTMLElement, message: string, retry: () => void): void {
  const box = Object.assign(document.createElement("div"), { className: "loading stack" });
  box.setAttribute("role", "alert");
  box.append(
    Object.assign(document.createElement("p"), { textContent: message }),
    Object.assign(document.createElement("button"), { textContent: "Retry", onclick: retry }),
  );
  pane.textContent = "";
  pane.append(box);
}

void start(document.getElementById("pane")!);
