import { isExcelBusy, watchPane } from "./activity";
import { connect } from "./bridge";
import { controls } from "./controls";
import { CustomFunctionsEndpoint, registerFunctions } from "./customFunctions";
import { Workbook, forgetHandlers } from "./objects/workbook";
import { takeOverClock } from "./paneClock";
import { NotImplemented } from "./protocol";
import { reset } from "./reset";
import { say, startScreen } from "./screen";

const pane = document.getElementById("pane") as HTMLIFrameElement;

/** Installs the add-in as Excel does: from what its manifest declares. Returns the address of its page. */
async function installAddIn() {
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
  return local("Runtime");
}

/** The preview opens on a solved sheet, by pressing the pane's own button. */
function insertExample() {
  const button = [...(pane.contentDocument?.querySelectorAll("button") ?? [])].find(
    (each) => each.textContent === "Insert example",
  );
  if (button) button.click();
  else setTimeout(insertExample, 100);
}

const installed = startScreen().then(installAddIn);

async function loadPane(withStarter: boolean) {
  pane.src = await installed;
  if (withStarter) insertExample();
}

/** Ends the pane's page and blanks the workbook. False if work is under way, which could reach the next workbook. */
async function closeWorkbook() {
  pane.src = "about:blank";
  await new Promise((resolve) => pane.addEventListener("load", resolve, { once: true }));
  if (isExcelBusy()) return false;
  reset();
  return true;
}

// The tests load the pane themselves.
Object.assign(window, { loadPane, closeWorkbook });
if (!location.search.includes("wait")) void loadPane(!location.search.includes("blank"));
