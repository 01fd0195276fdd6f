import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import english from "@univerjs/preset-sheets-core/locales/en-US";

export const words = english;

export const { plugins } = UniverSheetsCorePreset({
  container: "grid",
  toolbar: false,
  sheets: { disableForceStringAlert: true, disableForceStringMark: true },
});
