import { watchPane } from "./activity";
import { connect } from "./bridge";
import { controls } from "./controls";
import { CustomFunctionsEndpoint, registerFunctions } from "./customFunctions";
import { Workbook, forgetHandlers } from "./objects/workbook";
import { takeOverClock } from "./paneClock";
import { NotImplemented } from "./protocol";
import { say, startScreen } from "./screen";

const pane = document.getElementById("pane") as HTMLIFrameElement;

/** Loads the add-in as Excel does: from what its manifest declares. */
async function loadAddIn() {
  const manifest = new DOMParser().parseFromString(
    await (await fetch("/addin/manifest.xml")).text(),
    "application/xml",
  );
  const resource = (selector: string) =>
    manifest.getElementById(manifest.querySelector(selector)!.getAttribute("resid")!)!.getAttribute("DefaultValue")!;
  const local = (selector: string) => `/addin${new URL(resource(selector)).pathname}`;
  const sets = Object.fromEntries(
    [...manifest.querySelectorAll("Set")].map((set) => [
      set.getAttribute("Name")!.toLowerCase(),
      set.getAttribute("MinVersion")!,
    ]),
  );

  const create = (typeName: string) => {
    if (typeName.endsWith(".AddinInternalService")) return { NotifyActionHandlerReady() {} };
    if (typeName.endsWith(".AppRuntimeService")) return {};
    if (!typeName.endsWith(".CustomFunctions")) throw new NotImplemented(`new ${typeName}`);
    return new CustomFunctionsEndpoint();
  };
  registerFunctions(resource("Namespace"), await (await fetch(local("Metadata SourceLocation"))).json(), say);
  Object.assign(window, {
    host: {
      ...controls,
      connect(page: Window) {
        forgetHandlers();
        takeOverClock(page);
        watchPane(page);
        connect(page, { workbook: new Workbook(), create }, sets);
      },
    },
  });
  pane.src = local("Runtime");
}

/** The preview opens on a solved sheet, by pressing the pane's own button. */
function insertExample() {
  const button = [...(pane.contentDocument?.querySelectorAll("button") ?? [])].find(
    (each) => each.textContent === "Insert example",
  );
  if (button) button.click();
  else setTimeout(insertExample, 100);
}

const started = startScreen().then(loadAddIn);
Object.assign(window, { started });
if (!location.search.includes("blank")) void started.then(insertExample);
