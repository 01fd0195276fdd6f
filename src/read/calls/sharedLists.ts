// A list whose products share a line, a space or a budget. One bad row leaves no answer for any.
import { amountsOf, checkModel } from "../../model/check";
import { Doubt, notUsed } from "../../model/doubts";
import { formatNumber } from "../../model/format";
import { Draft, INPUTS, INPUT_KEYS, InputKey, Parameter, labelOf } from "../../model/inputs";
import { sellsNothing } from "../../model/market";
import { Model } from "../../model/model";
import { InputProblem } from "../../model/problem";
import { Table } from "../cells/grid";
import { InputError, Problem } from "../findings/errors";
import { leftOutNote } from "../findings/ledger";
import { isOptional } from "../matching/matching";
import { Inputs } from "./inputs";

export interface Member {
  /** Its place in the list, counting blank rows. */
  row: number;
  name: string | number;
  texts: Table[number];
  draft: Draft;
  model: Model;
  /** What was assumed of this row alone. */
  notes: string[];
}

export interface Sharing {
  /** The function, for messages. */
  name: string;
  /** Its limits on all the products together. */
  limits: readonly Parameter[];
  refuses(key: InputKey, draft: Draft): boolean;
  /** Inputs that the function cannot honour. It answers without them, and adds a doubt. */
  leavesOut?: readonly Parameter[];
  /** What to do about some of those, where PLAN is not the answer. */
  cures?: Partial<Record<InputKey, string>>;
  /** Inputs that it applies itself, so that a product's own model must not. */
  takesOver?: readonly Parameter[];
}

export interface Members {
  members: Member[];
  /** The rows whose demand is 0. They take no part, but may hold a limit for the others. */
  idle: Pick<Member, "texts" | "draft">[];
}

function refusal(draft: Draft, { name, refuses }: Sharing, accepted: readonly InputKey[]): Problem[] {
  const isSet = (key: InputKey): boolean => Boolean(draft[key]) && draft[key] !== INPUTS[key].unset;
  return INPUT_KEYS.filter((key) => isSet(key) && !accepted.includes(key) && refuses(key, draft)).map((key) => {
    const value = typeof draft[key] === "number" ? formatNumber(draft[key]) : draft[key];
    return {
      keys: [key],
      message: `Remove ${labelOf(key)}, or start its label with #: it is ${value}, and ${name} cannot honour it.`,
    };
  });
}

/** Throws if any row has a problem. Each different problem is given once, under the first product that has it. */
export function membersOf(inputs: Inputs, sharing: Sharing): Members {
  if (inputs.kind === "block")
    throw new InputError(`${sharing.name} needs a list: a header row, and below it a row for each product.`);
  const members: Member[] = [];
  const problems = new Map<string, Problem>();
  const everyRow = inputs.notes.join(" ");
  const idle: Members["idle"] = [];
  const { limits, takesOver = [] } = sharing;
  // Where a column is only guessed to be an input that the function refuses, leave it out instead of refusing.
  const guessed = inputs.reading.drafts.used.filter((match) => isOptional(match) && sharing.refuses(match.key, {}));
  const leavesOut = [...new Set([...(sharing.leavesOut ?? []), ...guessed.map(({ key }) => key)])].filter(
    (key) => ![...limits, ...takesOver].some((own) => own === key),
  );
  const withheld = [...limits, ...leavesOut, ...takesOver];
  const withoutLimits = Object.fromEntries(withheld.map((key) => [key, 0]));
  const unused = (key: InputKey): Doubt =>
    notUsed(key, sharing.cures?.[key] ?? `${sharing.name} cannot honour it; PLAN does, for each product alone.`);
  for (let row = 0; row < inputs.count; row++) {
    const product = inputs.product(row);
    if (product.kind === "gap") continue;
    const { draft } = product;
    if (product.problems.length === 0 && sellsNothing(draft)) {
      idle.push({ texts: inputs.texts(row), draft });
      continue;
    }
    const name = product.name || `Row ${row + 1}`;
    const found: Problem[] = [...product.problems, ...refusal(draft, sharing, [...withheld, "otherLabels"])];
    if (found.length === 0) amountsOf(draft, found as InputProblem[]);
    const checked = found.length === 0 ? checkModel({ ...draft, ...withoutLimits }) : undefined;
    if (checked?.kind === "badInput") found.push(...checked.problems);
    for (const { message, missing, keys } of found) {
      const kind = keys?.join() ?? message;
      const leftOut = missing ? leftOutNote(inputs.reading.matching) : [];
      if (!problems.has(kind)) problems.set(kind, { message: [`${name}: ${message}`, ...leftOut].join(" ") });
    }
    const notes = product.notes.filter((note) => note !== everyRow);
    if (checked?.kind !== "model") continue;
    const { model } = checked;
    model.doubts = [...model.doubts, ...leavesOut.filter((key) => draft[key]).map(unused)];
    members.push({ row, name, texts: inputs.texts(row), draft, model, notes });
  }
  if (problems.size > 0) throw new InputError([...problems.values()]);
  if (members.length === 0)
    throw new InputError(
      idle.length > 0
        ? "Every product's demand is 0. Add a demand above 0."
        : "The list has no products. Add a row for each.",
    );
  return { members, idle };
}

/** The one value that the members give for a limit on them all; Infinity if none does. */
export function sharedLimit(members: readonly Pick<Member, "draft">[], key: Parameter): number {
  const [value = Infinity, other] = new Set(members.map(({ draft }) => Number(draft[key] ?? 0)).filter(Boolean));
  if (other === undefined) return value;
  throw new InputError(
    `Give ${labelOf(key)} once: it is for the products together, and is both ${formatNumber(value)} and ${formatNumber(other)}.`,
  );
}
