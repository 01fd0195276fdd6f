import { Period } from "../../model/calendar";
import { InputKey, TWINS, nameOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { Field, isFilled } from "../field";
import { Finding } from "../findings/finding";
import { cureBy, relabelFixes } from "../findings/fixes";
import { IGNORE } from "../findings/relabel";
import { Candidate } from "../labels/guessing";
import { Claim } from "../labels/index";
import { withShortDuration } from "../labels/meaning";
import { StatedUnit } from "../labels/phrase";
import { NEEDED, ONCE_LEFT_OUT } from "../vocabulary/terms";

/** A field taken for an input. */
export interface Match extends Candidate {
  field: Field;
  /** The field's unit, with whatever the rest of the sheet adds. */
  unit: StatedUnit;
  /** The period it is per, once that is settled. */
  period?: Period;
  /** Its numbers are percentage points: 22 is 22%. */
  inPoints?: boolean;
  /** A share of this size or more is suspect: under a % heading, 0.5 may mean 0.5% rather than 50%. */
  suspectFrom?: number;
  /** It is a setup cost per this period, which the setup time turns into one per setup. */
  perSetupTime?: Period;
  /** Its numbers are multiplied by this, as for cents or a price per 100. */
  factor?: number;
  /** Its numbers are also multiplied (1) or divided (−1) by another field's, such as bottles per case. */
  converter?: { field: Field; power: 1 | -1 };
  /** It is summed with the other matches of its input. */
  isSummed?: boolean;
  /** For an override of one part of a sum: that part. */
  replaces?: Field;
}

/**
 * What became of a field that no input takes. It still counts as "used" if it converts another, as a pack size does.
 */
export interface Account {
  state: "used" | "compared" | "dismissed" | "open";
  /** The reason, worded to follow "Not used: " unless the state is "used". */
  why: string;
  cure?: string;
}

/** How the fields of a sheet and its overrides are taken. Each step of reading works on a copy. */
export class Matching {
  matches: Match[] = [];
  /** The matches for today's stock. No rule about the plan looks at them. */
  today: Match[] = [];
  /** Doubts about today's stock, as clauses; and why it cannot be used at all. */
  stockDoubts: string[] = [];
  stockFault?: string;
  /** A column of stock that is free to sell, beside the stock on hand and with none for what is owed. */
  availableStock?: Field;
  /** A pack size that converts the plan's amounts, and that an order keeps to as well. */
  orderPack?: Field;
  findings: Finding[] = [];
  accounts = new Map<Field, Account>();
  /** The plan's period, once the units are settled. Undefined if no input states one. */
  period?: Period;

  constructor(
    readonly claims: readonly Claim[],
    readonly isList: boolean,
    /** It is read for a plan by period. */
    readonly isByPeriod = false,
  ) {}

  copy(): Matching {
    return Object.assign(new Matching(this.claims, this.isList, this.isByPeriod), {
      matches: this.matches.map((match) => ({ ...match })),
      today: this.today.map((match) => ({ ...match })),
      stockDoubts: [...this.stockDoubts],
      stockFault: this.stockFault,
      availableStock: this.availableStock,
      orderPack: this.orderPack,
      findings: [...this.findings],
      accounts: new Map(this.accounts),
      period: this.period,
    });
  }

  get fields(): Field[] {
    return this.claims.map(({ field }) => field);
  }

  claimOf(field: Field): Claim {
    return this.claims.find((claim) => claim.field === field)!;
  }

  /** The matches that have a value. */
  filled(): Match[] {
    return this.matches.filter(({ field }) => isFilled(field));
  }

  /** The matches for these inputs that have a value. */
  given(...keys: InputKey[]): Match[] {
    return this.matches.filter(({ key, field }) => keys.includes(key) && isFilled(field));
  }

  has(...keys: InputKey[]): boolean {
    return this.given(...keys).length > 0;
  }

  /** The claims with a value that nothing has been decided about. */
  unclaimed(): Claim[] {
    return this.claims.filter(
      ({ field }) =>
        isFilled(field) &&
        !this.accounts.has(field) &&
        !this.matches.some((match) => match.field === field) &&
        !this.isQuestioned(field),
    );
  }

  isQuestioned(field: Field): boolean {
    return this.findings.some((finding) => finding.field === field && finding.weight === "question");
  }

  take(field: Field, candidate: Candidate): Match {
    const match = { ...candidate, field, unit: withShortDuration(field.unit, field.label, candidate.key) };
    this.accounts.delete(field);
    this.matches.push(match);
    return match;
  }

  takeToday(field: Field, candidate: Candidate): void {
    this.today.push({ ...candidate, field, unit: field.unit });
    const why = this.isByPeriod
      ? ""
      : candidate.key === "ownReorderPoint"
        ? "It is compared with EPQ's, and used where EPQ cannot work one out."
        : "It counts only for what to order or make next.";
    if (field.origin) this.note("layout", field, field.origin);
    this.accounts.set(field, { state: candidate.key === "ownReorderPoint" ? "compared" : "used", why });
  }

  /** Takes a field out of use. Its earlier findings go too, since they described how it was used. */
  setAside(field: Field, state: Account["state"], why: string, cure?: string): void {
    this.matches = this.matches.filter((match) => match.field !== field);
    this.findings = this.findings.filter((finding) => finding.field !== field);
    this.accounts.set(field, { state, why, cure });
  }

  note(code: Finding["code"], field: Field | undefined, cause: string): void {
    this.findings.push({ code, weight: "note", field, cause });
  }

  /** Adds a doubt. `labels` are new labels for the field, any of which would settle it. */
  doubt(code: Finding["code"], field: Field, clause: string, labels: string[] = [], cause = `${clause}.`): void {
    const fixes = relabelFixes(field, labels);
    this.findings.push({ code, weight: "doubt", field, clause, cause, cure: cureBy(fixes) || undefined, fixes });
  }

  /**
   * Raises a question about a match. The match stays, so that its input is not also reported as missing. An optional
   * match is set aside instead, and the plan goes on without it.
   */
  refuse(match: Match, cause: string, more: Pick<Finding, "cure" | "clause"> & { labels?: string[] } = {}): void {
    const { field } = match;
    if (isOptional(match))
      return this.setAside(
        field,
        "open",
        `EPQ cannot take it as ${nameOf(match.key)}`,
        `${cause} ${more.cure ?? ""}`.trim(),
      );
    const fixes = relabelFixes(field, more.labels ?? []);
    this.findings.push({
      code: "unit",
      weight: "question",
      field,
      cause,
      cure: more.cure ?? (cureBy(fixes) || undefined),
      clause: more.clause,
      fixes,
    });
  }

  /** Asks what a label means. */
  ask(field: Field, question: string, labels: string[], code: Finding["code"] = "label"): void {
    const fixes = relabelFixes(field, [...labels, ...(field.isPair ? [] : [IGNORE])]);
    this.matches = this.matches.filter((match) => match.field !== field);
    this.findings.push({
      code,
      weight: "question",
      field,
      cause: `${quote(field.label)} ${question}`,
      cure: cureBy(fixes) || undefined,
      fixes,
    });
  }
}

/** Whether a fault in this match should only drop its input, rather than stop the answer. */
export function isOptional({ key, field, strength, role }: Match): boolean {
  if (field.isPair || field.history) return false;
  const isNeeded = NEEDED.some((keys) => keys.includes(key)) && role !== "part" && role !== "added";
  return strength === "named" ? ONCE_LEFT_OUT.includes(key) : !isNeeded;
}

/**
 * Whether two fields have equal standing, so that they conflict if they differ. An override or a shared value does not.
 */
export const areAlongside = (first: Field, second: Field): boolean =>
  first.rank === second.rank && first.isShared === second.isShared;

/** Whether no override replaces it. An override of a part replaces only that part. */
export function isInForce({ key, field }: Match, matches: readonly Match[]): boolean {
  return !matches.some((other) => {
    if (other.isSummed) return other.replaces === field;
    return other.field.rank > field.rank && (other.key === key || (TWINS[key] === other.key && isFilled(other.field)));
  });
}

/** The input to offer for a vague cost per lot: a setup cost, if the sheet has a production rate and no supplier. */
export function asOffered(matching: Matching, key: InputKey): InputKey {
  const onlyMakes = matching.has("rate") && !matching.has("supplierUnitPrice", "outsourcedShare", "setupCost");
  return key === "orderCost" && onlyMakes ? "setupCost" : key;
}
