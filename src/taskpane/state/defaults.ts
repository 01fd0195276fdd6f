// What the pane chooses for the user. Each choice is an override, so that the formulas which the pane writes choose
// alike.
import { nameOf } from "../../model/inputs";
import { Reading, Request, argumentsOf, givesStock, lacksServiceTarget, readRange, withBestForecast } from "../../read";
import { FREE_SUPPLY } from "./supply";
import { Understood } from "./understand";

const USUAL_SERVICE = "95%";

function choose(understood: Understood, pairs: Request["pairs"], notice: string): void {
  const { request, cells } = understood.asked;
  understood.asked = {
    ...understood.asked,
    request: { ...request, pairs: [...request.pairs, ...pairs] },
    cells: [...cells, ...pairs.map(() => undefined)],
  };
  understood.notices.push(notice);
}

/** Supplies a service level if there is none: with no safety stock, about half of all orders would come too late. */
export function withUsualService(understood: Understood, reading: Reading): Reading {
  if (!givesStock(reading) || !lacksServiceTarget(reading)) return reading;
  const notice = `You give no service level, so EPQ keeps safety stock for ${USUAL_SERVICE}. To change that, type it below.`;
  choose(understood, [[nameOf("serviceLevel"), USUAL_SERVICE]], notice);
  understood.offered.push("serviceLevel");
  return readRange(...argumentsOf(understood.asked.request));
}

export function withUsualForecast(understood: Understood, reading: Reading): Reading {
  const forecast = withBestForecast(reading);
  const notice = "EPQ forecasts the demand from your history. For its plain average, set Forecast method to average.";
  if (forecast !== reading) choose(understood, [[nameOf("forecastMethod"), "best"]], notice);
  return forecast;
}

export function freeSupply(understood: Understood): void {
  const notice =
    "You give a supplier's price, so EPQ chooses how much to buy in and when it arrives. To decide yourself, add Outsourced share.";
  choose(understood, FREE_SUPPLY, notice);
  understood.asked.choosesSupply = true;
}
