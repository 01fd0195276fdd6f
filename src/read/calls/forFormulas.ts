// The pane can see formats and true blanks, and a formula cannot. This finds labels under which a formula that the pane
// writes reads the same inputs as the pane.
import { serialOf } from "../../model/dates";
import { formatList } from "../../model/format";
import { labelOf } from "../../model/inputs";
import { isBlank, quote } from "../cells/grid";
import { Source } from "../cells/source";
import { Field, isFilled, ownLabelOf, rangeIndexOf, someRow } from "../field";
import { InputError } from "../findings/errors";
import { IGNORE, Relabel, addedTo, labelKey, relabelled } from "../findings/relabel";
import { Overrides } from "../layout/overrides";
import { areSeparateCosts } from "../matching/holding";
import { Match, Matching } from "../matching/matching";
import { Reading } from "../values/index";
import { Request, argumentsOf } from "./request";

/** The relabelling of each source, and the label of each pair. */
export interface FormulaLabels {
  relabels: Relabel[][];
  pairs: string[];
}

const holdsZero = ({ key, field }: Match): boolean =>
  (key === "setupCost" || key === "holdingCost") && field.rank === 0 && someRow(field, (row) => field.at(row) === 0);

/** A label that says in words what the cell's format does, if that could matter. */
function plainLabel(match: Match, { matches }: Matching): string | undefined {
  const { key, field, period } = match;
  if (match.as || field.history || !(field.labelAt || field.isPair)) return undefined;
  const inPoints =
    field.unit.percent && (field.isPair || field.ownLabel !== field.label || !field.meaning.unit.percent);
  const remarks = [
    holdsZero(match) && "may be 0",
    inPoints && "%",
    field.unit.periods.length > 0 && period && `per ${period}`,
  ];
  const isHolding = (key === "holdingCost" || key === "carryingRate") && isFilled(field);
  const isFromFormat =
    field.unit.periods.length > field.meaning.unit.periods.length || field.unit.percent !== field.meaning.unit.percent;
  if (!(isHolding || isFromFormat || remarks[0])) return undefined;
  const label = remarks.some(Boolean) ? `${labelOf(key)} (${remarks.filter(Boolean).join(", ")})` : labelOf(key);
  return match.isSummed || (key === "holdingCost" && areSeparateCosts(matches)) ? addedTo(label) : label;
}

/** Every product's inputs as one text, so that two readings can be compared. */
function outcome({ columns, drafts, problems }: Reading): string {
  const rows = Array.from({ length: columns ? columns.endRow - columns.firstRow : 1 }, (_, index) => {
    const row = drafts.read(index);
    const values = Object.entries(row.draft).filter(
      ([key, value]) =>
        value &&
        !["zeroMayBeBlank", "typedZeros", "doubts", "stockDoubts", "theirs", "wording", "outlook"].includes(key),
    );
    return row.problems.length > 0 ? "" : values.sort(([first], [second]) => first.localeCompare(second));
  });
  return JSON.stringify([problems.length, rows]);
}

const doubtsIn = (readings: Reading[]): number =>
  readings.flatMap(({ matching }) => matching.findings).filter(({ weight }) => weight === "doubt").length;

/** Such a field keeps its label: relabelling it would hide a doubt that the user has not settled. */
const isInDoubt = ({ accounts, findings }: Matching, field: Field): boolean =>
  accounts.get(field)?.state === "open" ||
  findings.some((each) => each.field === field && each.weight === "doubt" && each.code === "label");

const isSameCell = (first: Field, second: Field): boolean =>
  rangeIndexOf(first) === rangeIndexOf(second) &&
  first.labelAt?.row === second.labelAt?.row &&
  first.labelAt?.column === second.labelAt?.column;

/**
 * The rows that a formula would read differently for lack of formats, such as "Washout | $820". Each comes with the
 * label that would put it right, unless its meaning is in doubt.
 */
function misread(pane: Reading, formula: Reading | undefined): { field: Field; label?: string }[] {
  const { fields, matches } = pane.matching;
  return fields.flatMap((field) => {
    const own = matches.find((match) => match.field === field);
    const other = formula?.matching.matches.find((match) => isSameCell(match.field, field));
    if (!formula || !field.labelAt || own?.key === other?.key) return [];
    if (isInDoubt(pane.matching, field) || own?.as) return [{ field }];
    const label =
      own && (plainLabel(own, pane.matching) ?? (own.isSummed ? addedTo(labelOf(own.key)) : labelOf(own.key)));
    return [{ field, label: label ?? IGNORE }];
  });
}

/**
 * The labels under which a formula reads a request as the pane does, whether Excel sends blanks as "" or as 0. Throws
 * if no labels do.
 */
export function labelsForFormula(
  request: Request,
  read: (source: Source, overrides: Overrides) => Reading[],
): FormulaLabels {
  const readings = read(...argumentsOf(request));
  const expected = readings.map(outcome).join();
  const asFormula = ({ relabels, pairs }: FormulaLabels, blank: "" | 0): Reading[] => {
    const [source, ...shared] = request.sources.map(({ cells }, rank) => ({
      cells: relabelled(cells, relabels[rank]).map((row) =>
        row.map((cell) => (isBlank(cell) ? blank : cell instanceof Date ? serialOf(cell) : cell)),
      ),
      isFormula: true,
    }));
    const values = request.pairs.flatMap(([, value], index) => [
      pairs[index],
      typeof value === "string" ? value : value.cells,
    ]);
    try {
      return read(source, [...shared, ...values]);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  };
  const isExpected = (found: Reading[]): boolean => found.map(outcome).join() === expected;
  const readsAlike = (labels: FormulaLabels, withBlanks = asFormula(labels, "")): boolean =>
    isExpected(withBlanks) && isExpected(asFormula(labels, 0));

  const chosen = request.sources.map(({ cells }) => {
    const present = new Set(
      cells.slice(0, 5000).flatMap((row) => row.filter((cell) => typeof cell === "string").map(labelKey)),
    );
    return request.relabels.filter(([theirs]) => present.has(labelKey(theirs)));
  });
  const asChosen = { relabels: chosen, pairs: request.pairs.map(([label]) => label) };
  const { matching } = readings[0];
  const { matches } = matching;
  const readAsChosen = matches.some(holdsZero) ? undefined : asFormula(asChosen, "");
  const isChosenAlike = readAsChosen && readsAlike(asChosen, readAsChosen);
  // Keep the user's labels only if the formula, which sees no formats, has no more doubts than the pane.
  if (isChosenAlike && doubtsIn(readAsChosen) <= doubtsIn(readings)) return asChosen;

  const plainly = (rank: number): Relabel[] =>
    matches.flatMap((match): Relabel[] => {
      const { field } = match;
      const label =
        rangeIndexOf(field) === rank && !field.isPair && !isInDoubt(matching, field)
          ? plainLabel(match, matching)
          : undefined;
      return label ? [[ownLabelOf(field), label]] : [];
    });
  const plain = {
    relabels: chosen.map((own, rank) => [...new Map([...own, ...plainly(rank)])]),
    pairs: asChosen.pairs.map((label) => {
      const match = matches.find(({ field }) => field.isPair && field.label === label);
      return (match && plainLabel(match, matching)) ?? label;
    }),
  };
  const readPlainly = asFormula(plain, "");
  if (readsAlike(plain, readPlainly)) return plain;
  if (isChosenAlike) return asChosen;

  const rows = misread(readings[0], readPlainly[0]);
  const named = (rank: number): Relabel[] =>
    rows.flatMap((row): Relabel[] =>
      row.label && rangeIndexOf(row.field) === rank ? [[ownLabelOf(row.field), row.label]] : [],
    );
  const settled = { ...plain, relabels: plain.relabels.map((own, rank) => [...new Map([...own, ...named(rank)])]) };
  if (rows.length > 0 && readsAlike(settled)) return settled;
  const doubted = matches.filter((match) => isInDoubt(matching, match.field) && plainLabel(match, matching));
  const unsure = (rows.length > 0 ? rows.filter(({ label }) => !label) : doubted).map((row) =>
    quote(ownLabelOf(row.field)),
  );
  throw new InputError(
    unsure.length > 0
      ? `A formula cannot see formats, so it would read ${formatList(unsure)} another way. Under Inputs, say what ${unsure.length > 1 ? "each" : "it"} is; or write the sheet as values.`
      : "A formula would read these cells another way, because it cannot see formats or merged cells, or tell a 0 from a blank. " +
          "Write the sheet as values; or put each unit in its label, unmerge the values, and type a true 0 as '0.",
  );
}
