// An aggregate plan gives its capacity, its overtime and the cost of that in units. A line is planned in hours.
import { formatNumber } from "../../model/format";
import { InputKey } from "../../model/inputs";
import { quote } from "../cells/grid";
import { inWords } from "../labels/timeline";
import { Match } from "../matching/matching";
import { timeUnitOf } from "../units/timeline";
import { TIMELINE_WORDS } from "../vocabulary/timeline";
import { Planned, addDoubts, has, perPeriod, put, takesHours, valuesOf } from "./planned";

/** Up to this, an overtime rate may be a multiple of the wage. */
const LARGEST_MULTIPLE = 3;

const nameOfMatch = ({ field }: Match): string => quote(field.label);

export class CapacityInUnits {
  private readonly capacity: Match | undefined;
  private readonly overtime: Match | undefined;
  private readonly cost: Match | undefined;
  private readonly hasOwnTimes: boolean;

  /** `count` is the number of products. */
  constructor(
    used: readonly Match[],
    private readonly count: number,
  ) {
    const matchOf = (key: InputKey): Match | undefined => used.find((match) => match.key === key);
    [this.capacity, this.overtime, this.cost] = (["rate", "overtimeHours", "overtimeCost"] as const).map(matchOf);
    this.hasOwnTimes = matchOf("hoursPerUnit") !== undefined;
  }

  convert(product: Planned): void {
    const { draft } = product;
    if (draft.hoursAvailable === undefined && !draft.hoursPerUnit) this.countUnitsAsHours(product);
    else if (this.overtime?.field.unit.measure && !timeUnitOf(this.overtime))
      this.convertOvertime(product, this.overtime);
    if (this.overtime?.as === "shareOfHours" && has(product, "hoursAvailable")) {
      const [shares, hours] = [valuesOf(product, "overtimeHours"), perPeriod(product, "hoursAvailable")];
      put(
        product,
        "overtimeHours",
        hours?.map((each, at) => each * shares[at]),
      );
    }
    if (this.cost && has(product, "overtimeCost") && this.cost.field.unit.periods.length === 0)
      this.convertCost(product, this.cost);
  }

  private refuse({ problems }: Planned, why: string): void {
    problems.push({
      message: `Give Hours available, Overtime hours and Hours per unit: ${why}.`,
      keys: ["overtimeHours"],
    });
  }

  private convertOvertime(product: Planned, overtime: Match): void {
    const each = Number(product.draft.hoursPerUnit);
    if (this.count > 1 || !each)
      return this.refuse(product, `${nameOfMatch(overtime)} is in units, and the line is in hours`);
    put(
      product,
      "overtimeHours",
      perPeriod(product, "overtimeHours")?.map((units) => units * each),
    );
  }

  /**
   * Converts a capacity in units to hours, at one hour a unit, if it has overtime in units or several products share
   * it.
   */
  private countUnitsAsHours(product: Planned): void {
    const { capacity, overtime, cost, count } = this;
    if (!capacity || takesHours(product)) return;
    const isForAll = ({ field }: Match): boolean => count === 1 || field.count === 1;
    const inUnits = overtime && !timeUnitOf(overtime);
    const isLimit = capacity.field.byPeriod || TIMELINE_WORDS.limit.test(inWords(capacity.field.label));
    const isShared = count > 1 && isForAll(capacity) && isLimit;
    if (!inUnits && !isShared) return;
    const name = nameOfMatch(capacity);
    if (overtime && !(inUnits && isForAll(overtime) && isForAll(capacity)))
      return this.refuse(
        product,
        `${name} and ${nameOfMatch(overtime)} are not both in units for all products together`,
      );
    if (product.draft.setupTime)
      return this.refuse(product, `${name} is in units, so Setup time cannot be taken from it`);
    if (cost?.field.unit.periods.length)
      return this.refuse(product, `${nameOfMatch(cost)} is per hour, and ${name} is in units`);
    put(product, "hoursAvailable", perPeriod(product, "rate"));
    put(product, "rate", undefined);
    product.draft.hoursPerUnit = 1;
    product.notes.push(
      `${name} is in units${isShared ? ", for all products together" : ""}, so each unit is counted as one hour.`,
    );
  }

  /** What a unit costs on overtime, less what it costs anyway, is the cost of its hours. */
  private convertCost(product: Planned, cost: Match): void {
    const { draft, problems, notes } = product;
    const { unit, label } = cost.field;
    const name = nameOfMatch(cost);
    const hours = Number(draft.hoursPerUnit);
    if (!unit.isEach && (this.hasOwnTimes || !hours)) {
      const amount = Number(draft.overtimeCost);
      if (amount <= LARGEST_MULTIPLE && !unit.money && !unit.duration && !/cost|kosten/i.test(label))
        addDoubts(
          product,
          `${name} is taken as ${formatNumber(amount)} of money an hour, not as a multiple of the wage`,
        );
      return;
    }
    if (!hours || (this.count > 1 && this.hasOwnTimes))
      return void problems.push({
        message: `Give Overtime cost per hour: ${name} is per unit, and the line is in hours.`,
        keys: ["overtimeCost"],
      });
    const [costs, regular] = [
      valuesOf(product, "overtimeCost"),
      valuesOf(product, draft.unitCost ? "unitCost" : "materialCost"),
    ];
    const saysExtra = TIMELINE_WORDS.premium.test(inWords(label));
    const isWhole = !saysExtra && regular.some(Boolean) && costs.every((each, at) => each === 0 || each >= regular[at]);
    const extras = costs.map((each, at) => Math.max(0, isWhole ? each - regular[at] : each));
    put(
      product,
      "overtimeCost",
      extras.map((extra) => Number((extra / hours).toPrecision(15))),
    );
    if (isWhole) notes.push(`Overtime adds ${name} less the unit cost to each unit.`);
    else if (!saysExtra) addDoubts(product, `${name} is taken as what overtime adds to the unit cost`);
  }
}
