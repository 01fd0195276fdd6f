import { INPUTS, INPUT_KEYS, InputKey, InputValue } from "../../model/inputs";
import { isSlipFor, squash } from "../labels/spelling";

// prettier-ignore
const OTHER_SPELLINGS: Record<string, string> = {
  after: "after rework", afterproduction: "after rework", atstart: "first", allunit: "all units", marginal: "incremental",
  straightline: "linear", isoelastic: "constant elasticity",
};
/** "Average" heads a column far more often than it is a Forecast method. */
const ALL = new Set(
  INPUT_KEYS.flatMap((key) => (key === "forecastMethod" ? [] : (INPUTS[key].choices ?? []))).map(squash),
);
const spelled = (cell: unknown): string => (typeof cell === "string" && cell.length < 30 ? squash(cell) : "");

/** The choice that the cell names, among those that this input allows. */
export function choiceIn(cell: unknown, key: InputKey | undefined): InputValue | undefined {
  const choices = key && INPUTS[key].choices;
  if (!choices) return undefined;
  const word = spelled(cell);
  return choices.find((choice) => squash(choice) === word || choice === OTHER_SPELLINGS[word]) as
    InputValue | undefined;
}

export function mayBeChoice(cell: unknown, key: InputKey): boolean {
  return Boolean(
    choiceIn(cell, key) ?? INPUTS[key].choices!.some((choice) => isSlipFor(spelled(cell), squash(choice))),
  );
}

/** "Constant elasticity" is a value, though it reads like a label. */
export function isChoiceWord(cell: unknown): boolean {
  return ALL.has(spelled(cell));
}
