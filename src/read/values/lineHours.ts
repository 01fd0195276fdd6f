// A line's hours where the sheet gives them in other terms: as working days, or as units that can be made.
import { CALENDAR_KEYS, calendarLack, conversionOf } from "../../model/conversion";
import { isWithin, periodsIn } from "../../model/durations";
import { formatNumber } from "../../model/format";
import { INPUTS, Parameter, nameOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { inWords } from "../labels/timeline";
import { Match } from "../matching/matching";
import { timeUnitOf } from "../units/timeline";
import { TIMELINE_WORDS } from "../vocabulary/timeline";
import { Planned, addDoubts } from "./byPeriod";
import { Reading } from "./index";

const valuesOf = ({ draft, byPeriod, demand }: Planned, key: Parameter): readonly number[] =>
  byPeriod[key] ?? demand.map(() => Number(draft[key] ?? 0));

const has = ({ draft, byPeriod }: Planned, key: Parameter): boolean => Boolean(byPeriod[key] ?? draft[key]);

/** `values` are per period of the timeline. Undefined takes the input away. */
function put(product: Planned, key: Parameter, values: readonly number[] | undefined): void {
  const { draft } = product;
  const byPeriod = { ...product.byPeriod, [key]: values };
  if (!values?.some((value) => value !== values[0])) delete byPeriod[key];
  product.byPeriod = byPeriod;
  draft[key] = values && (values.find(Boolean) ?? 0);
  if (draft.periods?.stated[key])
    draft.periods = { ...draft.periods, stated: { ...draft.periods.stated, [key]: draft.periods.plan } };
}

export class LineHours {
  private readonly days: Match | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly count: number,
  ) {
    this.days = reading.drafts.used.find(
      ({ key, field }) =>
        field.byPeriod && INPUTS[key].counts?.[0] === "day" && field.unit.periods[0] === reading.period,
    );
  }

  settle(product: Planned): void {
    const { draft } = product;
    if (this.days) this.byWorkingDays(product, this.days);
    else this.fromCalendar(product);
    if (draft.periods?.stated.demand !== draft.periods?.plan && draft.periods?.stated.demand)
      product.demand = this.perPeriod(product, "demand") ?? product.demand;
    this.fromUnits(product);
    this.costPerHour(product);
    // What takes the line's time is made, whatever the supplier asks.
    if (draft.outsourcedShare === 1 && draft.hoursPerUnit && !this.matchOf("outsourcedShare"))
      draft.outsourcedShare = undefined;
  }

  private matchOf(key: Parameter): Match | undefined {
    return this.reading.drafts.used.find((match) => match.key === key);
  }

  private perPeriod(product: Planned, key: Parameter): number[] | undefined {
    const { draft, problems } = product;
    const factor = conversionOf(draft, key);
    if (!Number.isNaN(factor))
      return (key === "demand" ? product.demand : valuesOf(product, key)).map((value) => value * factor);
    const stated = draft.periods!.stated[key]!;
    const { missing, cure } = calendarLack(draft, stated);
    problems.push({
      message: `${cure} ${nameOf(key)} is per ${stated}, and the plan is by ${draft.periods!.plan}.`,
      keys: [key],
      missing,
    });
    return undefined;
  }

  private takesHours({ draft }: Planned): boolean {
    return Boolean(draft.hoursPerUnit || (draft.rate && isWithin("hour", draft.periods?.stated.rate ?? "year")));
  }

  /** Whatever is stated per day, shift or hour comes to more in a period with more working days. */
  private byWorkingDays(product: Planned, { key: daysKey, field }: Match): void {
    const { draft, problems, notes } = product;
    const key = daysKey as Parameter;
    const days = valuesOf(product, key);
    const mean = days.reduce((sum, each) => sum + each, 0) / days.length;
    put(product, key, undefined);
    if (!draft.workingDays && !draft.daysPerMonth && !draft.daysPerWeek)
      draft[key] = this.reading.period === "quarter" ? 4 * mean : mean;
    const hoursADay = periodsIn(draft, "hour", "day");
    if (draft.hoursAvailable === undefined && this.takesHours(product)) {
      if (hoursADay) {
        put(
          product,
          "hoursAvailable",
          days.map((each) => each * hoursADay),
        );
        notes.push(`Hours available is ${quote(field.label)} times ${formatNumber(hoursADay)} hours a day.`);
      } else
        problems.push({
          message: `Add Hours per day, or Hours available: ${quote(field.label)} does not say how many hours a period has.`,
          keys: ["hoursPerDay"],
          missing: ["hoursPerDay"],
        });
    }
    const flows: Parameter[] = [
      "demand",
      "hoursAvailable",
      "overtimeHours",
      "maxPurchase",
      ...(draft.hoursAvailable === undefined ? (["rate", "maxRate"] as const) : []),
    ];
    for (const flow of flows) {
      const stated = draft.periods?.stated[flow];
      const inADay = stated && isWithin("day", stated) ? periodsIn(draft, stated, "day") : NaN;
      if (!inADay || (flow !== "demand" && !has(product, flow))) continue;
      const values = (flow === "demand" ? product.demand : valuesOf(product, flow)).map(
        (value, at) => value * inADay * days[at],
      );
      if (flow === "demand") product.demand = values;
      put(product, flow, flow === "demand" ? undefined : values);
    }
  }

  /** A calendar in hours must not pass for a line with no limit. */
  private fromCalendar(product: Planned): void {
    const { draft, problems, notes } = product;
    const { period } = this.reading;
    if (draft.hoursAvailable !== undefined || !period || !this.takesHours(product)) return;
    if (!CALENDAR_KEYS.some((key) => INPUTS[key].counts![0] === "hour" && draft[key])) return;
    const hours = periodsIn(draft, "hour", period);
    if (hours) {
      draft.hoursAvailable = hours;
      notes.push(`Hours available is ${formatNumber(hours)} a ${period}, from your calendar.`);
    } else {
      const { missing, cure } = calendarLack(draft, "hour");
      problems.push({
        message: `${cure} Or add Hours available: the calendar does not say how many hours a ${period} has.`,
        keys: missing,
        missing,
      });
    }
  }

  private isOvertimeInUnits({ draft }: Planned): boolean {
    const overtime = this.matchOf("overtimeHours");
    if (!overtime || timeUnitOf(overtime)) return false;
    return (
      overtime.field.unit.measure !== undefined ||
      (draft.hoursAvailable === undefined && !draft.hoursPerUnit && Boolean(draft.rate))
    );
  }

  /** A capacity in units, with overtime in units or for several products together, is planned as one hour for each unit. */
  private fromUnits(product: Planned): void {
    const { draft, problems, notes } = product;
    const [capacity, overtime] = [this.matchOf("rate"), this.matchOf("overtimeHours")];
    const inUnits = this.isOvertimeInUnits(product);
    const isForAll = (match: Match | undefined): boolean => this.count === 1 || match?.field.count === 1;
    const refuse = (why: string): void =>
      void problems.push({
        message: `Give Hours available, Overtime hours and Hours per unit: ${why}.`,
        keys: ["overtimeHours"],
      });
    if (draft.hoursAvailable !== undefined || draft.hoursPerUnit) {
      if (!inUnits) return;
      if (this.count > 1 || !draft.hoursPerUnit)
        return refuse(`${quote(overtime!.field.label)} is in units, and the line is in hours`);
      const hours = this.perPeriod(product, "overtimeHours");
      return put(
        product,
        "overtimeHours",
        hours?.map((units) => units * Number(draft.hoursPerUnit)),
      );
    }
    const isShared =
      this.count > 1 &&
      capacity &&
      isForAll(capacity) &&
      !this.takesHours(product) &&
      (capacity.field.byPeriod || TIMELINE_WORDS.limit.test(inWords(capacity.field.label)));
    if (!capacity || !(inUnits || isShared)) return;
    const name = quote(capacity.field.label);
    if (!isForAll(capacity) || (overtime && !(inUnits && isForAll(overtime))))
      return refuse(`${name} and ${quote(overtime!.field.label)} are not both in units for all products together`);
    if (draft.setupTime) return refuse(`${name} is in units, so Setup time cannot be taken from it`);
    put(product, "hoursAvailable", this.perPeriod(product, "rate"));
    put(product, "rate", undefined);
    draft.hoursPerUnit = 1;
    notes.push(
      `${name} is in units${isShared ? ", for all products together" : ""}, so each unit is counted as one hour.`,
    );
    const cost = this.matchOf("overtimeCost");
    if (cost?.field.unit.periods.length) refuse(`${quote(cost.field.label)} is per hour, and ${name} is in units`);
  }

  /** What a unit costs on overtime, less what it costs anyway, is the cost of its hours. */
  private costPerHour(product: Planned): void {
    const { draft, problems, notes } = product;
    const match = this.matchOf("overtimeCost");
    const overtime = this.matchOf("overtimeHours");
    if (!match || !has(product, "overtimeCost") || match.field.unit.periods.length > 0) return;
    const name = quote(match.field.label);
    const isPerUnit =
      match.field.unit.isEach ||
      (overtime && !timeUnitOf(overtime) && !this.matchOf("hoursPerUnit") && draft.hoursPerUnit);
    if (!isPerUnit) {
      if (
        Number(draft.overtimeCost) <= 3 &&
        !match.field.unit.money &&
        !match.field.unit.duration &&
        !/cost|kosten/i.test(name)
      )
        addDoubts(
          product,
          `${name} is taken as ${formatNumber(Number(draft.overtimeCost))} of money an hour, not as a multiple of the wage`,
        );
      return;
    }
    if (!draft.hoursPerUnit || (this.count > 1 && this.matchOf("hoursPerUnit")))
      return void problems.push({
        message: `Give Overtime cost per hour: ${name} is per unit, and the line is in hours.`,
        keys: ["overtimeCost"],
      });
    const regular = valuesOf(product, draft.unitCost ? "unitCost" : "materialCost");
    const costs = valuesOf(product, "overtimeCost");
    const saysExtra = TIMELINE_WORDS.premium.test(inWords(match.field.label));
    const isWhole = !saysExtra && costs.every((cost, at) => cost === 0 || cost >= regular[at]);
    put(
      product,
      "overtimeCost",
      costs.map((cost, at) =>
        Number((Math.max(0, isWhole ? cost - regular[at] : cost) / Number(draft.hoursPerUnit)).toPrecision(15)),
      ),
    );
    if (isWhole && regular.some(Boolean)) notes.push(`Overtime adds ${name} less the unit cost to each unit.`);
    else if (!saysExtra) addDoubts(product, `${name} is taken as what overtime adds to the unit cost`);
  }
}
