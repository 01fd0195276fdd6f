/** What an input is measured in. The reader, the conversion of periods and every number format go by this. */
export interface Unit {
  text: string;
  money?: true;
  /** Whether it counts units, or is an amount for each. */
  quantity?: "count" | "each";
  /** 1 if it grows with the length of the period, 0.5 if with its root, −1 if it shrinks. */
  timePower?: 1 | 0.5 | -1;
  /** People write it as a percentage. */
  percent?: true;
}

const DECLARED = {
  perSetup: { text: "money per setup", money: true },
  perOrder: { text: "money per order", money: true },
  perUnit: { text: "money per unit", money: true, quantity: "each" },
  perPeriod: { text: "money per period", money: true, timePower: 1 },
  perUnitPeriod: { text: "money per unit per period", money: true, quantity: "each", timePower: 1 },
  perUnitOfRate: { text: "money per unit, per unit of rate", money: true, quantity: "each", timePower: -1 },
  units: { text: "units", quantity: "count" },
  flow: { text: "units per period", quantity: "count", timePower: 1 },
  spread: { text: "units per period", quantity: "count", timePower: 0.5 },
  time: { text: "periods", timePower: -1 },
  perTonne: { text: "money per tonne", money: true },
  perHour: { text: "money per hour", money: true },
  hoursPerPeriod: { text: "hours per period", timePower: 1 },
  hoursPerUnit: { text: "hours per unit", quantity: "each" },
  money: { text: "money", money: true },
  date: { text: "date" },
  space: { text: "space" },
  number: { text: "number" },
  share: { text: "share", percent: true },
  sharePerPeriod: { text: "share per period", percent: true, timePower: 1 },
  factor: { text: "factor", percent: true },
} satisfies Record<string, Unit>;

export const UNITS: Record<keyof typeof DECLARED, Unit> = DECLARED;
