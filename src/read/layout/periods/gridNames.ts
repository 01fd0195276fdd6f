// A row's label may hold both its product and what it gives: "Chairs demand", "Unit cost - Chairs".
import { Body } from "./gridExtent";
import { GridRow } from "./gridRows";
import { isSurelyNoProduct, kindOfRow } from "./rowKinds";

const MOST_ROWS = 2000;

const bare = (words: string[]): string =>
  words
    .join(" ")
    .replace(/^[\s\-–:,(]+|[\s\-–:,]+$/g, "")
    .replace(/^([^(]*)\)$/, "$1");

/**
 * Splits a text into name and label. The label is the longest run of words, at either end, that says what a row holds.
 */
function partsOf(text: string): { name: string; label: string } | undefined {
  const words = text.trim().split(/\s+/);
  for (let length = words.length - 1; length > 0; length--) {
    const ends = [
      { label: bare(words.slice(-length)), name: bare(words.slice(0, -length)) },
      { label: bare(words.slice(0, length)), name: bare(words.slice(length)) },
    ];
    const found = ends.find(({ label, name }) => name && isSurelyNoProduct(label));
    if (found) return found;
  }
  return undefined;
}

/** The labels are split only if two of them give a demand, and every other product's row is for one of those. */
export function withNamesSplit({ source: { cells } }: Body, rows: GridRow[]): GridRow[] {
  const named = rows.filter(({ nameAt, labelAt }) => nameAt && !labelAt);
  if (named.length > MOST_ROWS) return rows;
  const parts = new Map<GridRow, { name: string; label: string }>();
  for (const own of named) {
    const found = partsOf(String(cells[own.row][own.nameAt!.column]));
    if (!found) return rows;
    parts.set(own, found);
  }
  const products = new Set(
    [...parts.values()].filter(({ label }) => kindOfRow(label) === "demand").map(({ name }) => name),
  );
  if (products.size < 2 || [...parts.values()].some(({ name }) => !products.has(name))) return rows;
  return rows.map((own) => {
    const found = parts.get(own);
    return found ? { ...own, ...found, kind: kindOfRow(found.label) } : own;
  });
}
