// Run this file to rewrite the tables of inputs in docs/inputs.md.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatList } from "../../src/model/format";
import {
  INPUTS,
  INPUT_KEYS,
  InputGroup,
  InputKey,
  Parameter,
  isOfTimeline,
  isOfToday,
  isParameter,
  rangeOf,
} from "../../src/model/inputs";
import { UNITS } from "../../src/model/units";

export const INPUTS_PAGE = join(__dirname, "../../docs/inputs.md");

/** The page's sections, in order. A group that is not listed follows them, under its own name. */
const TOPICS: Partial<Record<InputGroup, { title: string; lead?: string }>> = {
  Market: {
    title: "Demand",
    lead: "Most plans need only Demand, which may also be a [sales history](sheets.md#sales-histories). The others describe a demand curve, which says how much sells at each price.",
  },
  Production: { title: "The cost of making" },
  Holding: { title: "The cost of stock" },
  Outsourcing: { title: "Buying from a supplier" },
  Discounts: {
    title: "Quantity discounts",
    lead: "A break is a quantity from which a lower price applies. You may give the breaks as a table instead: see [Price lists](sheets.md#price-lists).",
  },
  Defects: { title: "Defects, rework and scrap" },
  Reordering: {
    title: "Lead time and safety stock",
    lead: "For EPQ to work out a safety stock, give one target: a Service level, a Fill rate or a Safety factor. A Service level or Fill rate of 95 is read as 95%, and a Service level such as 1.65 as a Safety factor.",
  },
  Decisions: { title: "Decisions and settings" },
  Limits: { title: "Limits" },
  Sharing: { title: "Sharing a line, a space or a budget" },
  Today: {
    title: "Today's stock",
    lead: "These count only for [what to order now](orders.md), and for the stock that a [schedule](lines.md) or a [plan by period](timeline.md) starts from. The best lot size does not depend on them, and the what-if functions refuse to vary them.",
  },
  Timeline: {
    title: "Hours and capacity by period",
    lead: "These count only in a [plan by period](timeline-sheets.md), where a 0 is not the same as a blank. Any other function names such a row as not used, and refuses such an override.",
  },
  Calendar: {
    title: "Your calendar",
    lead: "EPQ needs these only to [convert one period to another](sheets.md#periods), such as days to years.",
  },
};

/** For the inputs whose blank depends on other inputs, which a declaration cannot say. */
const BLANK_MEANS: Partial<Record<InputKey, string>> = {
  demand: "Needed, unless you give a demand curve",
  setupCost: "Needed, unless you give Order cost",
  holdingCost: "Needed, unless you give Carrying rate",
  rate: "A lot arrives at once, or [EPQ chooses the rate](#how-they-combine)",
  price: "EPQ chooses it from the demand curve, if there is one",
  demandSd: "It comes from the sales history, if there is one",
  outsourcedShare: "Nothing is bought, unless you give a [Supplier unit price](#costs)",
  forecastMethod: "`average` in PLAN and BEST, but [`best` in ORDERS and the pane](forecasts.md)",
  fractionalLots: "`allowed` in PLAN and BEST, but ORDERS and the pane keep counted goods whole",
  serviceLevel: "No such target",
  fillRate: "No such target",
  safetyFactor: "No such target",
  maxShare: "No limit. To buy nothing, set Outsourced share to 0",
  overtimeHours: "No overtime",
};

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

function whatToType(key: InputKey): string {
  const { choices = [], unit, decision } = INPUTS[key];
  const words = choices.map((choice) => `\`${choice}\``);
  if (!isParameter(key)) return formatList(words, "or");
  if (unit === UNITS.date) return "A date, such as 2026-03-04";
  return `${kindOf(key)}: ${amountsAllowed(key)}${decision ? ", or `best`" : ""}`;
}

function amountsAllowed(key: Parameter): string {
  const { unit, unset } = INPUTS[key];
  const { min, max, maxIsOpen } = rangeOf(key);
  if (min === -Infinity) return "any number, even below 0";
  const [low, high] = [min, max].map((end) => (unit.percent ? `${100 * end}%` : String(end)));
  // Most inputs with `unset` take a 0 for a blank, but 0 hours or a reorder point of 0 means just that.
  const zeroIsBlank = min === 0 && unset !== undefined && !isOfTimeline(key) && !isOfToday(key);
  if (max === Infinity) return zeroIsBlank ? `more than ${low}` : `${low} or more`;
  if (zeroIsBlank) return `more than ${low} and ${maxIsOpen ? "less than" : "at most"} ${high}`;
  return `from ${low} to ${maxIsOpen ? "less than " : ""}${high}`;
}

function kindOf(key: InputKey): string {
  const { unit } = INPUTS[key];
  if (key === "maxRuns") return "A whole number";
  if (unit === UNITS.number) return "No unit";
  if (unit === UNITS.time) return "A length of time";
  if (unit.percent) return unit.timePower ? "A percentage per period" : "A percentage";
  return capitalised(unit.text);
}

function whatBlankMeans(key: InputKey): string {
  const { choices, required, unset } = INPUTS[key];
  if (BLANK_MEANS[key]) return BLANK_MEANS[key];
  if (choices) return `Counts as \`${choices[0]}\``;
  if (required) return "Needed";
  if (unset === "best") return "EPQ chooses it";
  if (unset === undefined || Number(unset)) return `Counts as ${unset ?? 0}`;
  return capitalised(unset.replace(/^use /, "EPQ uses ").replace(/^work /, "EPQ works "));
}

/** Numbered inputs, such as the six Break prices, share one row. */
function rowsOf(keys: InputKey[]): string[] {
  const stemOf = (key: InputKey): string => INPUTS[key].name.replace(/ \d+$/, "");
  return keys.flatMap((key) => {
    const family = keys.filter((other) => stemOf(other) === stemOf(key));
    if (family[0] !== key) return [];
    const { name, symbol, help } = INPUTS[key];
    const label = `**${name}**${family.length > 1 ? ` to ${family.length}` : ""}${symbol ? ` (${symbol})` : ""}`;
    return `| ${label} | ${help} | ${whatToType(key)} | ${whatBlankMeans(key)} |`;
  });
}

function section(group: InputGroup): string {
  const { title, lead } = TOPICS[group] ?? { title: group };
  const keys = INPUT_KEYS.filter((key) => INPUTS[key].group === group);
  const isNeeded = (key: InputKey): number => Number(whatBlankMeans(key).startsWith("Needed"));
  const table = [
    "| Input | What it is | What to type | If blank |",
    "|---|---|---|---|",
    ...rowsOf(keys.sort((first, second) => isNeeded(second) - isNeeded(first))),
  ];
  return [`## ${title}`, ...(lead ? [lead] : []), table.join("\n")].join("\n\n");
}

export function withInputReference(page: string): string {
  const groups = new Set([...(Object.keys(TOPICS) as InputGroup[]), ...INPUT_KEYS.map((key) => INPUTS[key].group)]);
  const sections = [...groups].map(section).join("\n\n");
  return page.replace(
    /<!-- inputs -->[^]*<!-- \/inputs -->/,
    () => `<!-- inputs -->\n\n${sections}\n\n<!-- /inputs -->`,
  );
}

if (require.main === module) writeFileSync(INPUTS_PAGE, withInputReference(readFileSync(INPUTS_PAGE, "utf8")));
