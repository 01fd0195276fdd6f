import { Forecast, Spread } from "../model/outlook";

export interface Ahead extends Forecast {
  /** With `from`, only the demand after so many periods: `over(3, 2)` is the third period alone. */
  over(periods: number, from?: number): Spread;
}
