// How a sheet speaks of its goods, its money and its inputs, so that an answer can speak alike.
import { hasOwn } from "../../model/builtIns";
import { INPUTS, Wording, nameOf } from "../../model/inputs";
import { ownLabelOf, shownAt } from "../field";
import { phraseOf } from "../labels/phrase";
import { Match } from "../matching/matching";
import { currencyOf } from "../units/currencies";
import { DEMANDS } from "../vocabulary/terms";
import { MEASURES, SHORT_MEASURES } from "../vocabulary/unitWords";
import { Reading } from "./index";

/** What the demand is counted in; failing that, a weight or a volume that any other input names. */
export function measureOf(used: readonly Match[]): Wording | undefined {
  const stated = used.filter(({ key, unit }) => INPUTS[key].unit.quantity && unit.measure && unit.measure !== "unit");
  const match =
    stated.find(({ key }) => DEMANDS.includes(key)) ?? stated.find(({ unit }) => hasOwn(MEASURES, unit.measure!));
  return match && { measure: match.unit.measure, isMeasured: hasOwn(MEASURES, match.unit.measure!) };
}

const ROWS_SAMPLED = 2000;

/** Whether a column such as "Unit of measure" says that any product is weighed or measured. */
function listsMeasuredGoods({ columns }: Reading): boolean {
  if (!columns) return false;
  const isMeasure = (cell: unknown): boolean =>
    typeof cell === "string" && /^\p{L}{1,10}[23]?\.?$/u.test(cell.trim()) && isMeasureWord(cell.trim().toLowerCase());
  return columns.source.cells
    .slice(columns.firstRow, Math.min(columns.endRow, columns.firstRow + ROWS_SAMPLED))
    .some((row) => columns.textColumns.some((column) => column !== columns.nameColumn && isMeasure(row[column])));
}

const isMeasureWord = (word: string): boolean =>
  word === "m" || hasOwn(SHORT_MEASURES, word) || hasOwn(MEASURES, phraseOf(word).unit.measure ?? "");

/** With any letters before it, as in R$. */
const SIGN = /[A-Z]{0,2}\p{Sc}/u;

function currencyIn({ field, unit }: Match): Wording["currency"] {
  const row = Math.max(0, field.first);
  const shown = shownAt(field, row).currency;
  const word = shown ?? unit.currencies[0]?.text;
  if (!word) return undefined;
  const cell = field.at(row);
  const look = !shown ? field.label : typeof cell === "string" ? cell : field.formatAt!(row)!.split(";")[0];
  const bare = look.replace(/\[\$([^\]-]*)[^\]]*\]/g, "$1").replace(/["\\]|[_*]./g, "");
  const { codes } = currencyOf(word);
  const letters = codes.length === 1 ? codes[0] : /dollar/i.test(word) ? "$" : word.replace(/^rs$/, "Rs");
  const sign = (SIGN.exec(bare) ?? (shown ? /\p{L}+/u.exec(bare) : SIGN.exec(word)))?.[0] ?? letters;
  if (shown && /^[^\p{L}\p{Sc}]*[\d#]/u.test(bare)) return { before: "", after: ` ${sign}` };
  return { before: SIGN.test(sign) ? sign : `${sign} `, after: "" };
}

/** Undefined where amounts stay in thousands or cents, since a bare $ would make them look like whole dollars. */
function currencyOfAll(used: readonly Match[]): Wording["currency"] {
  const money = used.filter(({ key, as }) => INPUTS[key].unit.money || as === "inMoney");
  return money.some(({ unit, factor }) => unit.scale && !factor) ? undefined : money.map(currencyIn).find(Boolean);
}

const LONGEST_NAME = 44;

/** The user's own label for an input; undefined if it is long, or if its amount was converted. */
function ownName(matches: Match[]): string | undefined {
  const isAsTyped = ({ field, as, factor, converter, perSetupTime }: Match): boolean =>
    !(as || factor || converter || perSetupTime || field.history || field.isBand || field.loose || field.isPair);
  const periods = new Set(matches.map(({ period }) => period));
  if (!matches.every(isAsTyped) || periods.size > 1) return undefined;
  const labels = matches.map(({ field }) =>
    ownLabelOf(field)
      .replace(/\s*[([](?:%|[A-Z]{0,2}\p{Sc}|[A-Z]{3})[)\]]|\s*[:=]\s*$/gu, "")
      .trim(),
  );
  // The parts of a sum are long enough without their remarks in brackets.
  const name = labels.map((label) => (labels.length > 1 ? label.replace(/\s*\(.*\)$/, "") : label)).join(" + ");
  if (name.length > LONGEST_NAME) return undefined;
  return spelledOut(matches[0], name);
}

/** A label that is only a symbol gets the input's name too: "Setup cost (K)". */
export function spelledOut({ key, field }: Match, label: string): string {
  const isSymbol =
    label.length <= 3 || (field.meaning.symbol && /^\S{1,6}$/.test(label) && !/^\p{Lu}\p{Ll}+$/u.test(label));
  return isSymbol ? `${nameOf(key)} (${label})` : label;
}

export function wordingOf(reading: Reading): Wording {
  const { used } = reading.drafts;
  const keys = [...new Set(used.map(({ key }) => key))];
  const names = keys.flatMap((key) => {
    const name = ownName(used.filter((match) => match.key === key));
    return name ? [[key, name]] : [];
  });
  return {
    ...(measureOf(used) ?? (listsMeasuredGoods(reading) && { isMeasured: true })),
    currency: currencyOfAll(used),
    names: Object.fromEntries(names),
  };
}

export function statesPeriod(label: string): boolean {
  const { periods, duration } = phraseOf(label).unit;
  return periods.length > 0 || duration !== undefined;
}
