// What a heading says of its column.
import { isText } from "../cells/valueReader";
import { standingOf } from "../labels/guessing";
import { inputNamed, meaningOf } from "../labels/meaning";
import { remembered } from "../labels/remembered";
import { Signs, signsOf } from "../labels/signs";
import { plainLetters } from "../labels/spelling";
import { looksLikeSymbol } from "../labels/symbols";
import { todayInputNamed } from "../labels/today";
import { HEADINGS } from "../vocabulary/headings";
import { StandingRule } from "../vocabulary/standings";

const tidy = remembered((text) =>
  plainLetters(text)
    .replace(/[\s_]+/g, " ")
    .replace(/[.:]/g, "")
    .trim(),
);

function isHeading(kind: keyof typeof HEADINGS): (cell: unknown) => boolean {
  const pattern = new RegExp(`^(?:${HEADINGS[kind]})$`, "i");
  return (cell) => typeof cell === "string" && cell.length < 40 && pattern.test(tidy(cell));
}

const isLabelHeading = isHeading("label");
export const isValueHeading = isHeading("value");
/** A column that holds neither labels nor values, even if some of its cells look like them. */
export const isRemarkHeading = isHeading("remark");
/** Beside a column headed "Value", these are not rivals to it. */
export const isBoundHeading = isHeading("bound");
/** A column that says what a row is. */
export const isNameHeading = isHeading("name");
/** The same, and the row is surely a product. */
export const isProductHeading = isHeading("product");
/** A column that says which line makes a product. */
export const isLineHeading = isHeading("line");
const isSupplierHeading = isHeading("supplier");
export const isResultsHeading = isHeading("results");
export const isInputsHeading = isHeading("inputs");
export const isScenarioHeading = isHeading("scenario");
export const isBaseCaseHeading = isHeading("baseCase");
export const isSideCaseHeading = isHeading("sideCase");
export const isBuyHeading = isHeading("buy");
const speaksOfMaking = isHeading("make");
/** "Contract manufacturing" is bought. */
export const isMakeHeading = (cell: unknown): boolean => speaksOfMaking(cell) && !isBuyHeading(cell);
export const isOtherDateHeading = isHeading("otherDate");
export const isPlaceHeading = isHeading("place");
export const isMovementHeading = isHeading("movement");
export const isBandStartHeading = isHeading("bandStart");
export const isBandEndHeading = isHeading("bandEnd");

const TOTAL = new RegExp(`^\\s*(?:${HEADINGS.total})[\\s.:]*$`, "i");

/** Whether a row is a total rather than a product. It runs for every row of a list, so the text is not tidied first. */
export const isTotal = (cell: unknown): boolean => typeof cell === "string" && TOTAL.test(cell);

export function isCaption(cell: unknown): boolean {
  return isLabelHeading(cell) || isValueHeading(cell) || isRemarkHeading(cell);
}

/** "Material" names the products unless another heading does. −1 if none does. */
export function nameColumnIn(header: readonly unknown[]): number {
  return header.findIndex(header.some(isNameHeading) ? isNameHeading : isProductHeading);
}

/** A supplier's name outranks its code. −1 if no heading is either. */
export function supplierColumn(header: readonly unknown[]): number {
  const named = header.findIndex(
    (cell) => isSupplierHeading(cell) && !/id|code|no|nr|number/i.test(String(cell).slice(6)),
  );
  return named >= 0 ? named : header.findIndex(isSupplierHeading);
}

const standingOfText = remembered((text) => standingOf(meaningOf(text).phrase, meaningOf(text).unit));
const signsOfText = remembered((text) => signsOf(meaningOf(text).phrase, meaningOf(text).unit));

/** How to treat a number under this heading if no input takes it. */
export const standingUnder = (cell: unknown): StandingRule => standingOfText(isText(cell) ? cell : "");

export const isResultLabel = (cell: unknown): boolean => standingUnder(cell).standing === "result";
export const isInputLabel = (cell: unknown): boolean => isText(cell) && inputNamed(cell) !== undefined;

/** A Forecast method row is an input though it holds no number. Its value, such as "average", does not show that. */
export const namesForecastMethod = (cell: unknown): boolean => isText(cell) && inputNamed(cell) === "forecastMethod";

export const isStockHeading = (cell: unknown): boolean => todayInputNamed(cell) === "onHand";

export const signsIn = (cell: unknown): Signs => signsOfText(isText(cell) ? cell : "");

/** Whether these texts are the labels of a block. Products may be called D or K, so symbols do not count. */
export function areLabels(texts: readonly unknown[]): boolean {
  const names = texts.slice(0, 100).filter(isText);
  const labels = names.filter((name) => !looksLikeSymbol(name) && (isInputLabel(name) || isResultLabel(name)));
  return labels.length > 0 && new Set(labels).size >= 0.4 * names.length;
}
