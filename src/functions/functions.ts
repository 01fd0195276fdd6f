// The comments here are the help that Excel shows. The build turns them into functions.json and registers each function.
// One that returns a job ends with the invocation, which makes it cancelable. Office.js puts that after the overrides.
import {
  asResult,
  filledCells,
  gridOf,
  historiesIn,
  modelOf,
  readNumber,
  readNumbers,
  readParameter,
  readParameters,
  readRelabels,
  readScenarios,
  readTimeline,
  readUncertainties,
  relabelled,
  withPeriodsNumbered,
} from "../read";
import { allocateTable } from "../results/allocation";
import { bestPlanOf, optimizeTable } from "../results/bestPlan";
import { comparisonTable, readFixedValues } from "../results/comparison";
import { exampleTable } from "../results/example";
import { fitHistory, fitTable, readDemandShape } from "../results/fit";
import { forecastTable, readPeriods } from "../results/forecast";
import {
  breakdownTable,
  checkText,
  costCurveIn,
  cycleTable,
  demandValue,
  hessianTable,
  marketIn,
  profitValue,
  unitCostValue,
} from "../results/givenPlan";
import { goalValue } from "../results/goal";
import { readTable } from "../results/howRead";
import { readMeasure } from "../results/measure";
import { ordersTable } from "../results/orders/table";
import { OUTPUTS, readOutput, readOutputs } from "../results/outputs";
import { plannersTable } from "../results/plannersTable";
import { readSampling, riskTable } from "../results/risk";
import { scenariosTable } from "../results/scenarios";
import { scheduleTable } from "../results/schedule/views";
import { sensitivityTable } from "../results/sensitivity";
import { serviceTable } from "../results/serviceSteps";
import { gridTable, readAxis, sweepTable } from "../results/sweeps";
import { timelineTable } from "../results/timeline/views";
import { answer, failToLoad } from "./calling";
import {
  atPlan,
  bestValues,
  blockIn,
  forEachValue,
  given,
  inputsIn,
  ledgerReadingIn,
  readingIn,
  sized,
  sweptBlockIn,
} from "./inputs";
import { refuseIfSurelyTooLarge } from "./resultSize";

/**
 * Gives the best lot, what it costs and what it saves, from your own labels and units.
 * @customfunction PLAN
 * @param inputs Your labels and their values, or a table with a row per product; or leave it out, and start with a label.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function plan(
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => plannersTable(sized(inputsIn(given(inputs, overrides)), 8)), invocation);
}

/**
 * Returns values of the best plan, such as its lot size or its cost. A row or column of values spills.
 * @customfunction BEST
 * @param output Which value, or a range of several: "Lot size", "Total cost", "Profit" or another label of PLAN or OPTIMIZE.
 * @param inputs Your labels and their values, or a table with a row per product; or leave it out, and start with a label.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function best(
  output: unknown[][],
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => bestValues(output, given(inputs, overrides)), invocation);
}

/**
 * Says what to order or make now, its value, its cover and when it runs out, with the most urgent product first.
 * @customfunction ORDERS
 * @param list A row per product with its stock on hand, and its demand and lead time or your own minimum and maximum.
 * @param [overrides] Further tables to join by product, such as a sales history; and label, value pairs such as "Start date", A1.
 */
export function orders(
  list: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => ordersTable(readingIn(given(list, overrides))), invocation);
}

/**
 * Shows what each step of service costs in safety stock, for one product or a whole list.
 * @customfunction SERVICE
 * @param inputs Your labels and their values, a table with a row per product, or a sales history.
 * @param [levels] The service levels to try, such as {0.9,0.95,0.99}. If omitted, seven from 80% to 99.5%.
 * @param [overrides] Further tables to join by product; and label, value pairs such as "Lead time (weeks)", 2.
 */
export function service(
  inputs: unknown[][],
  levels?: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  const own = given(inputs, overrides);
  return answer(
    () => serviceTable((more) => readingIn({ ...own, overrides: [...own.overrides, ...more] }), levels),
    invocation,
  );
}

/**
 * Gives the best plan in each scenario, how it differs from the first, and why.
 * @customfunction SCENARIOS
 * @param range Your labels, with a column of values for each scenario. A blank takes the first column's value.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function scenarios(
  range: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(
    () => scenariosTable(readScenarios({ cells: gridOf(range), isFormula: true }, overrides ?? [])),
    invocation,
  );
}

/**
 * Finds a repeating order of runs for products that share a line, with its cost and a bound on the best.
 * @customfunction SCHEDULE
 * @param list A table with a row per product: its demand, production rate, setup cost, setup time and holding cost.
 * @param [view] "products", "runs", "summary" or "stock". If omitted, "products".
 * @param [overrides] Inputs for this formula only: label, value pairs such as "Max runs", 20, or a range of them.
 */
export function schedule(
  list: unknown[][],
  view?: unknown,
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => scheduleTable(inputsIn(given(list, overrides)), view), invocation);
}

/**
 * Plans what to make and buy in each month or week, within your hours, with overtime and buying in.
 * @customfunction TIMELINE
 * @param demand Demand by period with its headings, across or down, for one product or a list, and any costs and hours.
 * @param [view] "orders", "stock", "capacity", "finance" or "summary". If omitted, "orders".
 * @param [overrides] Further tables to join by product; and label, value pairs such as "Hours available per month", 160.
 */
export function timeline(
  demand: unknown[][],
  view?: unknown,
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(
    () => timelineTable(readTimeline({ cells: gridOf(demand), isFormula: true }, overrides ?? []), view),
    invocation,
  );
}

/**
 * Gives the best lots for products that share a space or a budget, and what more of it is worth.
 * @customfunction ALLOCATE
 * @param list A table with a row per product, with Space per unit or Unit cost.
 * @param [overrides] The limit and any other inputs: label, value pairs such as "Space limit", 500, or a range of them.
 */
export function allocate(
  list: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => allocateTable(inputsIn(given(list, overrides))), invocation);
}

/**
 * Forecasts each product's demand from its past sales, with the method that was chosen and how well it did.
 * @customfunction FORECAST
 * @param history Past sales with their headings: a column for each period, or a row for each sale or date.
 * @param [periods] How many periods ahead. If omitted, 12 months, 13 weeks or 28 days.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "Forecast method", "average", or a range of them.
 */
export function forecast(
  history: unknown[][],
  periods?: unknown,
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => {
    const count = readPeriods(periods);
    const source = { cells: withPeriodsNumbered(gridOf(history)), isFormula: true };
    return forecastTable(historiesIn(readingIn({ source, overrides: overrides ?? [] })), count);
  }, invocation);
}

/**
 * Shows how each label was taken: the input, its value, unit and conversion, or why it was left out.
 * @customfunction READ
 * @param inputs Your labels and their values, or a table with a row per product; or leave it out, and start with a label.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function read(inputs: unknown[][], overrides?: unknown[][][]): unknown[][] {
  return answer(() => readTable(ledgerReadingIn(given(inputs, overrides))));
}

/**
 * Returns a range with some labels replaced, to give to another function without editing your sheet.
 * @customfunction MAP
 * @param range The range that holds your labels and their values.
 * @param [pairs] Your label, then ours or "ignore", such as "Volume", "Demand"; or a range of such pairs.
 */
export function map(range: unknown[][], pairs?: unknown[][][]): unknown[][] {
  return answer(() => asResult(relabelled(gridOf(range), readRelabels(pairs ?? []))));
}

/**
 * Finds the production rate, lot size and price that earn the most without running out of stock.
 * @customfunction OPTIMIZE
 * @param inputs Your labels and their values, or a table with a row per product; or leave it out, and start with a label.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function optimize(
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => optimizeTable(sized(inputsIn(given(inputs, overrides)), 16)), invocation);
}

/**
 * Returns a ready block of inputs to try the other functions on.
 * @customfunction EXAMPLE
 * @param [name] A template such as "Make in batches", or one of the paper's: "1" (the default), "1 printed", "2" or "textbook".
 */
export function example(name?: unknown): unknown[][] {
  return answer(() => exampleTable(name));
}

/**
 * Returns the expected profit per period of a plan you choose. CHECK tells you whether the plan can be run.
 * @customfunction TEP
 * @param rate Units made per period (P); 0 for a lot that arrives at once.
 * @param lotSize Units in one lot (Q).
 * @param price Selling price of one unit (p).
 * @param inputs Your labels and their values; or leave the range out, and start with the first label of the pairs.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function tep(
  rate: unknown[][],
  lotSize: unknown[][],
  price: unknown[][],
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => forEachValue([rate, lotSize, price], given(inputs, overrides), modelOf, profitValue), invocation);
}

/**
 * Returns OK if a plan can be run, and otherwise the reason it cannot.
 * @customfunction CHECK
 * @param rate Units made per period (P); 0 for a lot that arrives at once.
 * @param lotSize Units in one lot (Q).
 * @param price Selling price of one unit (p).
 * @param inputs Your labels and their values; or leave the range out, and start with the first label of the pairs.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function check(
  rate: unknown[][],
  lotSize: unknown[][],
  price: unknown[][],
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => forEachValue([rate, lotSize, price], given(inputs, overrides), modelOf, checkText), invocation);
}

/**
 * Returns the units sold per period at a price.
 * @customfunction DEMAND
 * @param price Selling price of one unit (p).
 * @param inputs Your labels and their values; or leave the range out, and start with the first label of the pairs.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function demand(
  price: unknown[][],
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => forEachValue([price], given(inputs, overrides), marketIn, demandValue), invocation);
}

/**
 * Returns the cost of making one unit at a production rate.
 * @customfunction UNITCOST
 * @param rate Units made per period (P).
 * @param inputs Your labels and their values; or leave the range out, and start with the first label of the pairs.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function unitcost(
  rate: unknown[][],
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => forEachValue([rate], given(inputs, overrides), costCurveIn, unitCostValue), invocation);
}

/**
 * Shows where the money goes in a plan: revenue, each cost with its carbon part, and profit.
 * @customfunction BREAKDOWN
 * @param rate Units made per period (P); 0 for a lot that arrives at once.
 * @param lotSize Units in one lot (Q).
 * @param price Selling price of one unit (p).
 * @param inputs Your labels and their values; or leave the range out, and start with the first label of the pairs.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function breakdown(
  rate: unknown,
  lotSize: unknown,
  price: unknown,
  inputs: unknown[][],
  overrides?: unknown[][][],
): unknown[][] {
  return answer(() => atPlan(breakdownTable, [rate, lotSize, price], given(inputs, overrides)));
}

/**
 * Shows how long production, rework and selling down take in a plan, and the stock after each.
 * @customfunction CYCLE
 * @param rate Units made per period (P); 0 for a lot that arrives at once.
 * @param lotSize Units in one lot (Q).
 * @param price Selling price of one unit (p).
 * @param inputs Your labels and their values; or leave the range out, and start with the first label of the pairs.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function cycle(
  rate: unknown,
  lotSize: unknown,
  price: unknown,
  inputs: unknown[][],
  overrides?: unknown[][][],
): unknown[][] {
  return answer(() => atPlan(cycleTable, [rate, lotSize, price], given(inputs, overrides)));
}

/**
 * Shows the slopes and curvature of profit at a plan, to test whether it is a local maximum.
 * @customfunction HESSIAN
 * @param rate Units made per period (P); 0 for a lot that arrives at once.
 * @param lotSize Units in one lot (Q).
 * @param price Selling price of one unit (p).
 * @param inputs Your labels and their values; or leave the range out, and start with the first label of the pairs.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function hessian(
  rate: unknown,
  lotSize: unknown,
  price: unknown,
  inputs: unknown[][],
  overrides?: unknown[][][],
): unknown[][] {
  return answer(() => atPlan(hessianTable, [rate, lotSize, price], given(inputs, overrides)));
}

/**
 * Shows how the best plan and its profit move when each input changes in turn.
 * @customfunction SENSITIVITY
 * @param inputs Your labels and their values. Leave it empty to give them all as pairs at the end.
 * @param [parameters] Labels of the inputs to change. If omitted, every input that is not 0.
 * @param [changes] The changes to try, such as -10% and 10%. If omitted, 25% and 50% either way.
 * @param [measure] "profit", or "cost" for inputs that have no price. If omitted, "profit".
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function sensitivity(
  inputs: unknown[][],
  parameters?: unknown[][],
  changes?: unknown[][],
  measure?: unknown,
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => {
    const block = blockIn(given(inputs, overrides));
    return sensitivityTable(
      modelOf(block),
      readParameters(parameters, block),
      readNumbers(changes, "A change"),
      readMeasure(measure),
    );
  }, invocation);
}

/**
 * Finds the best plan at each of several values of one input.
 * @customfunction SWEEP
 * @param inputs Your labels and their values. Leave it empty to give them all as pairs at the end.
 * @param parameter Label of the input to vary, such as "h".
 * @param values The values to try, in the unit your inputs have for it.
 * @param [outputs] The columns to show, such as "Lot size, Total cost". If omitted, the plan and its profit.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function sweep(
  inputs: unknown[][],
  parameter: unknown,
  values: unknown[][],
  outputs?: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => {
    const block = sweptBlockIn(given(inputs, overrides), [parameter, values]);
    const [axis, wanted] = [readAxis(readParameter(parameter, block), values), readOutputs(outputs)];
    refuseIfSurelyTooLarge(axis.values.length, wanted.length || 10);
    return sweepTable(block, axis, wanted);
  }, invocation);
}

/**
 * Builds a two-way table, finding the best plan again in every cell.
 * @customfunction GRID
 * @param inputs Your labels and their values. Leave it empty to give them all as pairs at the end.
 * @param rowParameter Label of the input that varies down the table.
 * @param rowValues Its values.
 * @param columnParameter Label of the input that varies across the table.
 * @param columnValues Its values.
 * @param [output] Which value of the best plan to show. If omitted, "TEP".
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function grid(
  inputs: unknown[][],
  rowParameter: unknown,
  rowValues: unknown[][],
  columnParameter: unknown,
  columnValues: unknown[][],
  output?: unknown,
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => {
    const block = sweptBlockIn(given(inputs, overrides), [rowParameter, rowValues], [columnParameter, columnValues]);
    const down = readAxis(readParameter(rowParameter, block), rowValues);
    const across = readAxis(readParameter(columnParameter, block), columnValues);
    return gridTable(block, down, across, filledCells(output).some(Boolean) ? readOutput(output) : OUTPUTS.profit);
  }, invocation);
}

/**
 * Compares the flexible plan with a fixed rate, a fixed price, making everything and buying everything.
 * @customfunction COMPARE
 * @param inputs Your labels and their values. Leave it empty to give them all as pairs at the end.
 * @param [rate] The rate for the fixed-rate policies. If omitted, the rate with the lowest unit cost.
 * @param [price] The price for the fixed-price policy. If omitted, halfway between the minimum and maximum price.
 * @param [demand] The demand at that price. If omitted, it comes from the demand curve.
 * @param [measure] "profit" or "cost", to list only the policies that your inputs describe. If omitted, all seven, by profit.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function compare(
  inputs: unknown[][],
  rate?: unknown,
  price?: unknown,
  demand?: unknown,
  measure?: unknown,
  overrides?: unknown[][][],
): unknown[][] {
  return answer(() =>
    comparisonTable(
      modelOf(blockIn(given(inputs, overrides))),
      readFixedValues(rate, price, demand),
      readMeasure(measure),
    ),
  );
}

/**
 * Finds the value of one input at which the best plan meets a target, such as breaking even.
 * @customfunction GOALSEEK
 * @param output What should meet the target, such as "Profit", "Total cost" or "Lot size".
 * @param target The value it should have.
 * @param parameter Label of the input to change, such as "K".
 * @param inputs Your labels and their values; or leave the range out, and start with the first label of the pairs.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function goalseek(
  output: unknown,
  target: unknown[][],
  parameter: unknown,
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(
    () =>
      forEachValue(
        [target],
        given(inputs, overrides),
        (block) => block,
        (block, cell) =>
          goalValue(
            modelOf(block),
            readOutput(output),
            readNumber(cell, "The target"),
            readParameter(parameter, block),
          ),
      ),
    invocation,
  );
}

/**
 * Shows the spread of profit, and the chance of a loss or a stock-out, when inputs are uncertain.
 * @customfunction RISK
 * @param inputs Your labels and their values. Leave it empty to give them all as pairs at the end.
 * @param uncertainties A row per uncertain input: its label; uniform, triangular, PERT, normal or lognormal; then the arguments.
 * @param [trials] How many trials to run. If omitted, 10,000.
 * @param [seed] A whole number that picks the random draws. The same seed gives the same answer.
 * @param [measure] "profit", or "cost" for inputs that have no price. If omitted, "profit".
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export function risk(
  inputs: unknown[][],
  uncertainties: unknown[][],
  trials?: unknown,
  seed?: unknown,
  measure?: unknown,
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] {
  return answer(() => {
    const block = blockIn(given(inputs, overrides));
    const [uncertain, sampling] = [readUncertainties(uncertainties, block), readSampling(trials, seed)];
    return riskTable(bestPlanOf(block), uncertain, sampling, readMeasure(measure));
  }, invocation);
}

/**
 * Works out a live sheet that the EPQ pane wrote: its sentences, tables and chart data. Only the pane writes this formula.
 * @customfunction REPORT
 * @param setup The cell in which the pane has stored the sheet's question and layout.
 * @param first The sheet's first set of shaded cells, such as the values of a sweep.
 * @param second Its second set of shaded cells.
 * @param inputs Your labels and their values, or a table with a row per product.
 * @param [overrides] Inputs for this formula only: label, value pairs such as "h", 12, or a range of them.
 */
export async function report(
  setup: unknown,
  first: unknown[][],
  second: unknown[][],
  inputs: unknown[][],
  overrides?: unknown[][][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  // Fetched when first needed, so that the other functions do not wait for it.
  const { liveSheetCells } = await import(/* webpackChunkName: "reports" */ "./liveSheet").catch(failToLoad);
  return liveSheetCells(setup, [first, second], inputs, overrides ?? [], invocation);
}

/**
 * Estimates the demand curve from past prices and sales.
 * @customfunction FITDEMAND
 * @param prices The prices you charged.
 * @param quantities The units sold per period at each price.
 * @param [curve] A Demand curve, such as "linear" or "constant elasticity", or "best" for the one that predicts best. If omitted, "paper".
 */
export function fitdemand(prices: unknown[][], quantities: unknown[][], curve?: unknown): unknown[][] {
  return answer(() => fitTable("demand", fitHistory("demand", prices, quantities, readDemandShape(curve))));
}

/**
 * Estimates the unit cost curve (gamma1 to gamma3) from past production rates and unit costs.
 * @customfunction FITCOST
 * @param rates The rates you produced at.
 * @param unitCosts The cost per unit at each rate.
 */
export function fitcost(rates: unknown[][], unitCosts: unknown[][]): unknown[][] {
  return answer(() => fitTable("cost", fitHistory("cost", rates, unitCosts)));
}
