// Inputs that carry the user's own words, and are planned in whole units where the goods are counted.
import { Draft, Wording } from "../model/inputs";
import { Inputs, Product, wordingOf } from "../read";
import { countsWhole } from "./wording";

function inTerms(draft: Draft, wording: Wording): Draft {
  const worded = { ...draft, wording };
  return countsWhole(worded) ? { ...worded, fractionalLots: "not allowed" } : worded;
}

export function inOwnTerms<T extends Inputs>(inputs: T, wording = wordingOf(inputs.reading)): T {
  if (inputs.kind === "block") return { ...inputs, draft: inTerms(inputs.draft, wording) };
  const product = (index: number): Product => {
    const row = inputs.product(index);
    return row.kind === "gap" ? row : { ...row, draft: inTerms(row.draft, wording) };
  };
  return { ...inputs, product };
}
