import { runWhenFree } from "./errors";

const KEY = "EPQ.settings";

/** The pane's settings, as saved in the workbook. */
export function loadStoredSettings(): Promise<string | undefined> {
  return runWhenFree(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(KEY);
    setting.load("value");
    await context.sync();
    return setting.isNullObject ? undefined : String(setting.value);
  });
}

export function storeSettings(text: string): Promise<void> {
  return runWhenFree(async (context) => {
    context.workbook.settings.add(KEY, text);
    await context.sync();
  });
}
