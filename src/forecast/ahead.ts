import { Forecast, Spread } from "../model/outlook";

export interface Ahead extends Forecast {
  /** With `from`, only the demand after so many periods: `over(3, 2)` is the third period alone. */
  over(periods: number, from?: number): Spread;
}

/** The same demand in every period, each with noise of its own. */
export function averageAhead(mean: number, sd: number): Ahead {
  return { over: (periods, from = 0) => ({ mean: mean * (periods - from), variance: sd * sd * (periods - from) }) };
}

/** The same forecast in other units. */
export function scaled(ahead: Ahead, scale: number): Ahead {
  if (scale === 1) return ahead;
  return {
    over(periods, from) {
      const { mean, variance } = ahead.over(periods, from);
      return { mean: mean * scale, variance: variance * scale ** 2 };
    },
  };
}
