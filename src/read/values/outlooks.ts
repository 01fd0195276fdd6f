// What a product's history adds to its draft: the outlook, the forecast if one is asked for, and any doubt.
import { Forecasted, scaled } from "../../forecast";
import { calendarLack, periodHeld } from "../../model/conversion";
import { periodsIn } from "../../model/durations";
import { labelOf } from "../../model/inputs";
import { Outlook } from "../../model/outlook";
import { History, ProductHistory } from "../field";
import { Match, Matching } from "../matching/matching";
import { Row, addDoubt } from "./amounts";
import { forecastDoubt, forecastNote } from "./forecasts";
import { PATTERNS } from "./history";

const CURE = `Set ${labelOf("forecastMethod")} to best, and the demand follows the history in place of its average.`;
const CURED: (string | undefined)[] = [
  PATTERNS.rising,
  PATTERNS.falling,
  PATTERNS.season,
  PATTERNS.peak,
  PATTERNS.lumps,
  PATTERNS.launch,
  PATTERNS.stopped,
];

const BY_PERIOD =
  "The periods are uneven; if they are still to come, EPQ.TIMELINE plans each one in place of their average.";
/** Up to this SD, as a share of the mean, a steady lot costs about as little as a plan by period. */
const EVEN_ENOUGH = 0.25;

/** Whether a history is uneven enough to suggest TIMELINE. Sales by date never are, since they are surely past. */
export const isUneven = ({ period }: History, { mean, sd }: ProductHistory): boolean =>
  period !== "calendar day" && sd > EVEN_ENOUGH * mean;

/** Why the history may mislead, as a clause. */
export function historyDoubt(history: History, row: number, isForecast: boolean): string | undefined {
  const own = history.at(row);
  if (!own) return undefined;
  const ofOwn = isForecast ? forecastDoubt(own.forecasted(), own.doubt) : own.doubt;
  const doubt = isForecast ? (history.doubt ?? ofOwn) : (ofOwn ?? history.doubt);
  return doubt && `the history ${doubt}`;
}

export class Outlooks {
  private readonly history: History | undefined;
  private readonly givesDemand: boolean;
  private readonly givesSd: boolean;
  private readonly whyUnused: string;

  constructor({ fields }: Matching, used: readonly Match[]) {
    const taken = used.filter(({ field }) => field.history);
    this.history = taken[0]?.field.history;
    this.givesDemand = taken.some(({ key }) => key === "demand");
    this.givesSd = taken.some(({ key }) => key === "demandSd");
    this.whyUnused = fields.some(({ history }) => history)
      ? "another label gives the demand. Leave that out, and the history gives it."
      : "it needs a sales history. Add one, or remove it.";
  }

  /** Whether the demand comes from past sales. */
  get mayForecast(): boolean {
    return this.givesDemand && !this.history!.isForecast;
  }

  /** Puts the forecast in place of the average, in the same units. It runs before amounts are derived from others. */
  forecast({ draft }: Row, index: number): Forecasted | undefined {
    const own = draft.forecastMethod === "best" && this.givesDemand ? this.history!.at(index) : undefined;
    if (!own || typeof draft.demand !== "number") return undefined;
    const forecasted = own.forecasted();
    const scale = scaleOf(draft.demand, own.mean);
    draft.demand = forecasted.mean * scale;
    if (this.givesSd) draft.demandSd = forecasted.sd * scale;
    return forecasted;
  }

  addTo(row: Row, index: number, forecasted: Forecasted | undefined): void {
    const { draft, notes } = row;
    const { history } = this;
    if (draft.forecastMethod === "best" && !this.givesDemand) {
      addDoubt(row, `${labelOf("forecastMethod")} is not used`);
      notes.push(`${labelOf("forecastMethod")} is not used: ${this.whyUnused}`);
    }
    const own = history?.at(index);
    if (!history || !own) return;
    const doubt = historyDoubt(history, index, forecasted !== undefined);
    if (doubt) addDoubt(row, doubt);
    if (!this.givesDemand || typeof draft.demand !== "number") return;
    draft.outlook = outlookOf(history, own, draft.demand, forecasted);
    if (forecasted && !this.givesSd && draft.demandSd) takeOwnSd(row, draft.outlook);
    if (forecasted) notes.push(forecastNote(forecasted, history.period));
    else if (CURED.includes(own.doubt)) notes.push(CURE);
    if (!forecasted && isUneven(history, own)) notes.push(BY_PERIOD);
  }
}

function scaleOf(inDraft: number, inHistory: number): number {
  const scale = inDraft / inHistory;
  return scale > 0 && scale < Infinity ? Number(scale.toPrecision(13)) : 1;
}

function outlookOf({ period, end }: History, own: ProductHistory, demand: number, forecasted?: Forecasted): Outlook {
  const { mean, sd } = forecasted ?? own;
  const scale = scaleOf(demand, mean);
  let sales: readonly number[] | undefined;
  return {
    period,
    end,
    // Worked out when asked for, since a long list of days would not fit in memory twice.
    get sales() {
      return (sales ??= scale === 1 ? own.sales() : own.sales().map((sold) => sold * scale));
    },
    scale,
    demand,
    sd: sd * scale,
    forecast: forecasted && scaled(forecasted.forecast, scale),
  };
}

/** The user's own SD, in whatever period it has, takes the place of the forecast's error. */
function takeOwnSd({ draft, problems, notes }: Row, outlook: Outlook): void {
  const { forecast, period = draft.periods?.plan } = outlook;
  const [sd, own] = [Number(draft.demandSd), periodHeld(draft, "demandSd")];
  const count = own && period ? periodsIn(draft, own, period) : 1;
  if (Number.isNaN(count)) {
    const { missing, cure } = calendarLack(draft, own!);
    const message = `${cure} ${labelOf("demandSd")} is per ${own}, and the history is by ${period}.`;
    return void problems.push({ message, keys: ["demandSd"], missing });
  }
  outlook.sd = sd;
  outlook.forecast = {
    over: (periods) => ({ mean: forecast!.over(periods).mean, variance: sd * sd * count * periods }),
  };
  notes.push(`Your ${labelOf("demandSd")} is used in place of the forecast's error.`);
}
