// On some platforms Excel gives a formula 0 for a blank cell. One true blank in the range rules that out.
import { InputKey } from "../../model/inputs";
import { isBlank } from "../cells/grid";
import { someRow } from "../field";
import { Match, Matching } from "../matching/matching";
import { Source } from "../cells/source";

export interface Zeros {
  /** The costs whose 0 may be a blank. */
  mayBeBlank: InputKey[];
  /** Whether the user surely typed 0 for Max outsourced share. */
  limitsShare: boolean;
}

const hasZero = ({ field }: Match): boolean => someRow(field, (row) => field.at(row) === 0);

export function zerosIn({ cells, isFormula }: Source, { matches }: Matching): Zeros {
  const areTyped = (): boolean => !isFormula || cells.some((row) => row.some(isBlank));
  const zerosOf = (...keys: InputKey[]): Match[] =>
    matches.filter((match) => keys.includes(match.key) && hasZero(match));
  const costs = isFormula ? zerosOf("setupCost", "holdingCost") : [];
  return {
    mayBeBlank: costs.length > 0 && !areTyped() ? costs.map(({ key }) => key) : [],
    limitsShare: zerosOf("maxShare").some(({ field }) => field.isPair || areTyped()),
  };
}
