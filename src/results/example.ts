import { EXAMPLES } from "../model/examples";
import { formatList } from "../model/format";
import { Draft, INPUT_KEYS, labelOf } from "../model/inputs";
import { TEMPLATES } from "../model/templates";
import { InputError, Table, isBlankOrZero, quote, singleCell } from "../read";
import { MONTHLY_PLAN } from "./timeline/example";

const ALL_TEMPLATES = new Map([...TEMPLATES, [MONTHLY_PLAN.name, MONTHLY_PLAN]]);

export function inputRows(draft: Draft): Table {
  return INPUT_KEYS.flatMap((key) => (draft[key] === undefined ? [] : [[labelOf(key), draft[key]]]));
}

export function exampleTable(argument: unknown): Table {
  const cell = singleCell(argument, "The example");
  const name = isBlankOrZero(cell) ? "1" : String(cell).trim().toLowerCase().replace(/\s+/g, " ");
  const example = EXAMPLES.get(name);
  if (example) return [["Example", example.description], ...inputRows(example.inputs)];
  const [, template] = [...ALL_TEMPLATES].find(([title]) => title.toLowerCase() === name) ?? [];
  if (template) return template.cells;
  const [examples, templates] = [EXAMPLES, ALL_TEMPLATES].map((all) => formatList([...all.keys()].map(quote), "or"));
  throw new InputError(`The example is ${quote(cell)}; it must be ${examples}, or a template: ${templates}.`);
}
