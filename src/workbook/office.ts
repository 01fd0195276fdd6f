/** Resolves once Office.js has started, to whether the page is running in Excel. */
export async function startsInExcel(): Promise<boolean> {
  return typeof Office !== "undefined" && (await Office.onReady()).host === Office.HostType.Excel;
}

/** Whether Excel's own theme is dark; undefined where Excel does not say. */
export function excelIsDark(): boolean | undefined {
  try {
    const red = parseInt(Office.context.officeTheme.bodyBackgroundColor.slice(1, 3), 16);
    return Number.isNaN(red) ? undefined : red < 128;
  } catch {
    return undefined;
  }
}

/** For calls newer than the manifest asks for. */
export function supports(version: string, set = "ExcelApi"): boolean {
  return Office.context.requirements.isSetSupported(set, version);
}

/**
 * Tells when the pane is opened or closed. Its page lives on for the functions, so `document.hidden` may not say.
 * Returns a function that stops it.
 */
export function watchVisibility(onChange: (isShown: boolean) => void): () => void {
  const watching = Office.addin.onVisibilityModeChanged(({ visibilityMode }) =>
    onChange(visibilityMode === Office.VisibilityMode.taskpane),
  );
  watching.catch(() => undefined);
  return () => void watching.then((stop) => stop()).catch(() => undefined);
}
