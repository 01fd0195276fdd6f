import { startsInExcel } from "../workbook/office";

// The page also hosts the custom functions. The UI is fetched only once Office is ready, so cells never wait for it.
async function start(pane: HTMLElement): Promise<void> {
  try {
    if (await startsInExcel()) await (await import(/* webpackChunkName: "pane" */ "./App")).mount(pane);
    else
      pane.textContent =
        "This page is the EPQ add-in. Open it from Excel's Home tab, with a connection to Microsoft's Office.js.";
  } catch (error) {
    pane.textContent = `The EPQ pane could not start (${String(error)}). Close it and open it again.`;
  }
}

void start(document.getElementById("pane")!);
