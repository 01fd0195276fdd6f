import { formatList } from "../../model/format";
import { InputKey, nameOf } from "../../model/inputs";
import { Field, ownLabelOf } from "../field";
import { Fix } from "./finding";
import { IGNORE, newLabel } from "./relabel";

/** A fix for each of these labels; none if the field has no label of the user's to replace. */
export function relabelFixes(field: Field, labels: string[]): Fix[] {
  if (!field.labelAt && !field.isPair) return [];
  const theirs = ownLabelOf(field);
  return labels.map((label) => ({
    kind: "relabel",
    theirs,
    ours: label === IGNORE ? label : newLabel(field.label, label),
  }));
}

/** "Price" alone could be a cost. */
const PLAINER: Partial<Record<InputKey, string>> = { price: "Selling price" };

export const labelToOffer = (key: InputKey): string => PLAINER[key] ?? nameOf(key);

export const IGNORE_OTHERS: Fix = { kind: "override", label: nameOf("otherLabels"), value: IGNORE };

/** 'Label it "Demand (per day)" or "Production rate (per day)".' The unit is spelled out, so that it is not lost. */
export function cureBy(fixes: Fix[]): string {
  const labels = fixes.flatMap((fix) => (fix.kind === "relabel" && fix.ours !== IGNORE ? [`"${fix.ours}"`] : []));
  const mayIgnore = fixes.some((fix) => fix.kind === "relabel" && fix.ours === IGNORE);
  if (labels.length === 0) return mayIgnore ? "If it does not matter, start its label with #." : "";
  return `Label it ${formatList(labels, "or")}${mayIgnore ? "; to leave it out, start its label with #" : ""}.`;
}

const literal = (text: string): string => `"${text.replace(/"/g, '""')}"`;

/** A fix as text to paste into a formula. */
export function asArguments(fix: Fix): string {
  return fix.kind === "relabel"
    ? `EPQ.MAP(range,${literal(fix.theirs)},${literal(fix.ours)})`
    : `${literal(fix.label)},${literal(fix.value)}`;
}

/** The text, followed by each fix as `write` spells it. */
export function withFixes(text: string, fixes: Fix[] = [], write: (fix: Fix) => string): string {
  return fixes.length > 0 ? `${text} To settle it: ${fixes.map(write).join(" or ")}` : text;
}
