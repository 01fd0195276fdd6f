import { loadFunctions } from "../support/builtFunctions";
import { tableOf } from "../support/models";
import { ordinaryModel, randomSource } from "../support/randomModels";

/** The built script in this realm, as a browser runs it. */
export const built = loadFunctions((script, globals: any) =>
  new Function("CustomFunctions", script)(globals.CustomFunctions),
);

export function productList(rows: number) {
  const random = randomSource(2);
  const [header] = tableOf(Array.from({ length: 500 }, () => ordinaryModel(random)));
  const row = (index: number) => {
    const inputs = ordinaryModel(random);
    return header.map((label, column) => (column === 0 ? `SKU-${index}` : (inputs[label] ?? "")));
  };
  return [header, ...Array.from({ length: rows }, (_, index) => row(index))];
}
