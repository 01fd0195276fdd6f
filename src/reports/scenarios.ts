import { RUNS_OUT } from "../analysis/beingWrong";
import { Job } from "../model/job";
import { Answer } from "../analysis/vary";
import { lastOf } from "../model/builtIns";
import { formatList } from "../model/format";
import { INPUTS, INPUT_KEYS, InputKey, nameOf } from "../model/inputs";
import { Scenario } from "../read";
import { adviceOn, perPeriod } from "../results/advice";
import { curesOf, doubtsOn } from "../results/doubts";
import { COST } from "../results/measure";
import { OUTPUTS } from "../results/outputs";
import { ScenarioResult, compareScenarios } from "../results/scenarios";
import { PROVEN, periodName, statusOf } from "../results/status";
import { inputName, moneyText } from "../results/wording";
import { turnoverOf } from "../solver/outcome";
import {
  Figure,
  Line,
  RUNS_OUT_CELL,
  axisOfFigure,
  decisionsOf,
  figureOf,
  kindOfInput,
  lineOfFigure,
  sectionOfLines,
  titleOf,
} from "./figures";
import { decisionLines, moneyLines } from "./planLines";
import { Report } from "./report";

/** More scenarios than this leave no room for a chart beside them. */
const MOST_BESIDE_CHART = 4;
const MOST_FINDINGS = 4;

export function* scenariosReport(scenarios: Scenario[]): Job<Report> {
  const { measure, results } = yield* compareScenarios(scenarios);
  const [base, ...others] = results;
  const { model } = base.result as Answer;
  const { given } = model;
  const money = figureOf(measure.output, model);
  const plans = results.map(({ result }) => result);
  const header = ["", ...results.map(({ name }) => name)];
  const line = (label: string, key: string, of: (each: ScenarioResult) => number | string | undefined): Line => ({
    label,
    key,
    kind: "money",
    cells: results.map((each) => of(each) ?? ""),
  });
  const kept = ({ kept: amount, notes }: ScenarioResult): number | string =>
    notes.length > 0 || amount === RUNS_OUT ? RUNS_OUT_CELL : amount;

  const difference = line(`Difference from ${base.name}`, "Difference from the first", (each) =>
    each === base ? "" : each.difference,
  );
  const largest = (key: InputKey | undefined): number =>
    Math.max(0, ...others.map(({ dueTo }) => Math.abs(dueTo.get(key) ?? 0)));
  const causes = [...INPUT_KEYS, undefined]
    .filter((key) => isNoticeable(largest(key), base))
    .sort((first, second) => largest(second) - largest(first));
  const dueTo = causes.map((key) =>
    line(key ? `Due to ${nameAmong(scenarios, key)}` : "Due to the changes together", "", (each) =>
      isNoticeable(each.dueTo.get(key), base) ? each.dueTo.get(key) : "",
    ),
  );
  const why = sectionOfLines(`Why ${measure.word} differs`, header, [{ ...difference, isTotal: true }, ...dueTo]);
  const finding = ({ name, difference: change = 0, dueTo: parts }: ScenarioResult): string => {
    const [key] = [...parts].sort(([, first], [, second]) => Math.sign(change) * (second - first))[0] ?? [];
    const amount = `${measure === COST ? "costs" : "earns"} ${moneyText(given, Math.abs(change))} ${change < 0 ? "less" : "more"}`;
    const cause = !key
      ? ""
      : `${parts.size > 1 ? "; the largest cause is" : ", because of"} ${nameAmong(scenarios, key)}`;
    return `${name} ${amount} ${perPeriod(model)} than ${base.name}${cause}.`;
  };
  return {
    sheetName: "EPQ scenarios",
    title: "Scenarios",
    headline: `${spreadInWords(results, money)} ${keepingInWords(results)}`.trim(),
    method:
      `Each scenario has its own best plan. The "Due to" rows add up to the difference; where changes interact, they share the effect.` +
      (model.currentLotSize ? ` ${measure.name} is with the best lot, so the saving is already in it.` : "") +
      (model.stocking ? " A plan that is kept still has its reorder point set for the scenario." : ""),
    findings: [
      `In ${base.name}: ${adviceOn(base.result as Answer).replace(/^./, (first) => first.toLowerCase())}`,
      ...others
        .filter((each) => isNoticeable(each.difference, base))
        .slice(0, MOST_FINDINGS)
        .map(finding),
      ...(measure === COST && others.some(({ dueTo }) => isNoticeable(dueTo.get("demand"), base))
        ? ["With no selling price these are costs alone, so a scenario that sells less looks cheaper."]
        : []),
    ],
    warnings: warningsOn(results),
    notes: curesOf(plans.flatMap((plan) => (plan.kind === "plan" ? doubtsOn(plan) : []))),
    sections: [
      {
        ...sectionOfLines(`Money per ${periodName(model)}`, header, [
          ...moneyLines(plans),
          { ...lineOfFigure(figureOf(OUTPUTS.saving, model), plans), label: titleOf(OUTPUTS.saving, model) },
          line(`${measure.name} with ${keptFrom(base)}`, `${measure.name} if the first plan is kept`, kept),
          line("Gain from planning again", "Gain from planning again", (each) =>
            each === base || each.notes.length > 0 ? "" : each.gain,
          ),
        ]),
        isOpen: true,
      },
      // Its rows are all money, so on a live sheet they may come and go.
      {
        ...why,
        rowKeys: undefined,
        isByPlace: true,
        groupAt: () => "",
        kindAt: (row, column) => (row && column ? "money" : "asTyped"),
        spareRows: 2,
        isOpen: true,
      },
      { ...sectionOfLines("The best plan in each", header, decisionLines(plans)), isOpen: true },
      sectionOfLines("Inputs", header, inputLines(scenarios)),
    ],
    leadsWithTable: results.length <= MOST_BESIDE_CHART,
    onePage: true,
    charts: [
      {
        kind: "column",
        title: `${measure.name} by scenario`,
        xAxis: { title: "" },
        yAxis: axisOfFigure(money),
        x: results.map(({ name }) => String(name)),
        series: [{ name: measure.name, cells: lineOfFigure(money, plans).cells }],
      },
    ],
  };
}

/** Avoids "the Plan plan" for a scenario whose name ends in "plan". */
const planOf = ({ name }: ScenarioResult): string => (/\bplan$/i.test(String(name)) ? String(name) : `${name} plan`);

/** Names what is kept. Where scenarios are options, "keeping the As is plan" would read as taking none of them. */
function keptFrom({ name, result }: ScenarioResult): string {
  const { model } = result as Answer;
  const decisions = decisionsOf(model).map((output) => titleOf(output, model).toLowerCase());
  return `the ${formatList(decisions) || "plan"} from ${name}`;
}

const isNoticeable = (amount: number | undefined, base: ScenarioResult): boolean =>
  Math.abs(amount ?? 0) > 1e-10 * turnoverOf(base.result as Answer);

/** An input's name, from the first scenario that gives it, since the base may leave it blank. */
function nameAmong(scenarios: Scenario[], key: InputKey): string {
  const { draft } = (scenarios.find(({ block }) => block.draft[key]) ?? scenarios[0]).block;
  return inputName(draft, key);
}

function spreadInWords(results: ScenarioResult[], money: Figure): string {
  const solved = results.flatMap(({ name, result }) =>
    result.kind === "plan" ? [{ name, value: Number(money.of(result)) }] : [],
  );
  const [base, ...others] = solved;
  const start = `The ${money.name} is ${money.say(base.value)} in ${base.name}`;
  const byValue = [...others].sort((first, second) => first.value - second.value);
  const ends = others.length > 2 ? [byValue[0], lastOf(byValue)!] : others;
  if (ends.length === 0) return `${start}.`;
  const [low, high] = ends.map(({ name, value }) => `${money.sayBare(value)} in ${name}`);
  return others.length > 2
    ? `${start}; in the others it runs from ${low} to ${high}.`
    : `${formatList([start, low, high].filter(Boolean))}.`;
}

function keepingInWords([base, ...others]: ScenarioResult[]): string {
  const { given } = (base.result as Answer).model;
  const short = others.filter(({ kept, notes }) => kept === RUNS_OUT || notes.length > 0);
  const [most] = others
    .filter((each) => each.gain !== undefined && !short.includes(each))
    .sort((first, second) => second.gain! - first.gain!);
  const names = formatList(short.map(({ name }) => String(name)));
  const warning = short.length > 0 ? `The ${planOf(base)} runs out of stock in ${names}. ` : "";
  if (!most) return warning.trim();
  const subject = `Using ${keptFrom(base)} ${short.length > 0 ? "elsewhere" : "in every scenario"}`;
  const loss = `${moneyText(given, most.gain!)} ${perPeriod((base.result as Answer).model)}`;
  return most.gain! > 0
    ? `${warning}${subject} loses at most ${loss}, in ${most.name}, against planning again.`
    : `${warning}${subject} loses nothing against planning again.`;
}

/** Each status that is not plainly proven, once, with the scenarios that have it. */
function warningsOn(results: ScenarioResult[]): string[] {
  const statuses = results.map(({ result }) => statusOf(result));
  return [...new Set(statuses)]
    .filter((status) => !status.startsWith(PROVEN.text))
    .map((status) => {
      const names = results.filter((_, index) => statuses[index] === status).map(({ name }) => String(name));
      return `${names.length === results.length ? "Every scenario" : formatList(names)}: ${status.replace(/\.?$/, ".")}`;
    });
}

function inputLines(scenarios: Scenario[]): Line[] {
  const matches = scenarios.flatMap(({ block }) => block.reading.drafts.used).filter(({ field }) => !field.isPair);
  const lines = [...new Set(matches.map(({ key }) => key))].map((key): Line => ({
    label: nameAmong(scenarios, key),
    key: nameOf(key),
    kind: kindOfInput(key),
    cells: scenarios.map(({ block }) => block.draft[key] || (INPUTS[key].unset ? "" : (block.draft[key] ?? ""))),
  }));
  // The setup cost above is this rate times the setup time.
  const rates = scenarios.map(({ block: { reading } }) => {
    const rate = reading.drafts.used.find(({ perSetupTime }) => perSetupTime);
    return rate && { per: rate.perSetupTime, amount: reading.drafts.amountOf(rate) };
  });
  const per = rates.find(Boolean)?.per;
  if (!per) return lines;
  const label = `Cost per ${per} of setup time`;
  return [...lines, { label, key: label, kind: "price", cells: rates.map((rate) => rate?.amount ?? "") }];
}
