import { formatList } from "../../model/format";
import { holdsValue } from "../cells/valueReader";
import { Field, numberAt } from "../field";
import { nameOfField, openFields } from "../findings/ledger";
import { Matching, isInForce } from "../matching/matching";
import { Row } from "./amounts";

const MOST_NAMED = 3;

/** What keeps a product's plan from being proven best, and the sheet's own results for it. */
export class RowDoubts {
  private readonly common: string[];
  private readonly open: Field[];
  private readonly theirs: [output: "lotSize" | "reorderPoint", field: Field][];
  /** A cache of the doubts, keyed by which open fields a row has values in. Most rows have the same. */
  private readonly known = new Map<string, string[]>();

  constructor(matching: Matching) {
    const inForce = (field: Field | undefined): boolean =>
      !matching.matches.some((match) => match.field === field && !isInForce(match, matching.matches));
    this.common = matching.findings.flatMap(({ weight, clause, field }) =>
      weight === "doubt" && inForce(field) ? [clause!] : [],
    );
    this.open = openFields(matching);
    this.theirs = matching.claims.flatMap(({ field, standing: { output } }) =>
      output && matching.accounts.get(field)?.state === "compared" ? [[output, field]] : [],
    );
  }

  addTo(row: Row, index: number): void {
    const { draft } = row;
    const doubts = this.open.length > 0 ? this.withOpen(index) : this.common;
    if (doubts.length > 0) draft.doubts = draft.doubts ? [...doubts, ...draft.doubts] : doubts;
    for (const [output, field] of this.theirs) {
      const value = numberAt(field, field.count === 1 ? 0 : index);
      if (value > 0) draft.theirs = { [output]: value, ...draft.theirs };
    }
  }

  private withOpen(index: number): string[] {
    const holds = this.open.map((field) => field.count === 1 || holdsValue(field.at(index)));
    const key = holds.join();
    if (!this.known.has(key)) {
      const names = this.open.filter((_, at) => holds[at]).map(nameOfField);
      const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
      const isPlural =
        names.length > 1 || this.open.some((field, at) => holds[at] && field.loose && field.areas!.length > 1);
      const clause = `${formatList([...names.slice(0, MOST_NAMED), ...more])} ${isPlural ? "are" : "is"} not used`;
      this.known.set(key, names.length > 0 ? [...this.common, clause] : this.common);
    }
    return this.known.get(key)!;
  }
}
