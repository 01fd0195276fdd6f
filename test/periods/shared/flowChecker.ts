// Proves that a schedule's amounts are the cheapest for its setups, by the conditions of linear programming's duality.
import { Lot } from "../../../src/periods/shared/lot";
import { Schedule } from "../../../src/periods/shared/schedule";
import { isClose } from "../byHand";

const SLACK = 1e-6;

/** The lots keep their rules, and no units could pass from one to a cheaper one. The last lot stands for no lot. */
function faultInItem(lots: Lot[], prices: Float64Array) {
  let sum = 0;
  const sums = lots.map(({ amount }) => (sum += amount));
  const spare = (at: number) => sums[at] - lots[at + 1].needBefore;
  const room = (at: number) => lots[at].slot.top - sums[at];
  const priceOf = ({ tier, slot }: Lot) => tier.price + slot.rate * prices[slot.period];
  if (lots[0].needBefore > SLACK) return "the first lot is late";
  for (let at = 0; at < lots.length - 1; at++) {
    const lot = lots[at];
    if (lot.amount < lot.low - SLACK || lot.amount > lot.high + SLACK) return "a lot is out of its range";
    if (spare(at) < -SLACK || room(at) < -SLACK) return "the stock is out of its range";
    if (lot.after !== lots[at + 1] || lots[at + 1].before !== lot || !isClose(lot.sum, sums[at])) return "a bad link";
    let [mayFall, mayRise] = [true, true];
    for (let next = at + 1; next < lots.length; next++) {
      mayFall &&= spare(next - 1) > SLACK;
      mayRise &&= room(next - 1) > SLACK;
      const pays = (from: Lot, to: Lot) =>
        from.amount > from.low + SLACK && to.amount < to.high - SLACK && priceOf(to) < priceOf(from) - SLACK;
      if ((mayFall && pays(lot, lots[next])) || (mayRise && pays(lots[next], lot))) return "a trade would pay";
    }
  }
  return undefined;
}

/** The first thing that is wrong with a schedule, if any. */
export function faultInFlow({ line, ledger, penalties, value }: Schedule) {
  const open = ledger.rows.map((row) => row.filter(({ isOpen }) => isOpen));
  const fault = open.map((lots) => faultInItem(lots, ledger.prices)).find(Boolean);
  if (fault) return fault;
  const lots = open.flatMap((row) => row.slice(0, -1));
  let cost = line.items.reduce((sum, { baseCost }) => sum + baseCost, 0);
  for (const { slot, tier, amount } of lots) cost += slot.setupCost + tier.surcharge + tier.price * amount;
  for (const [period, regular] of line.hours.regular.entries()) {
    const here = lots.filter(({ slot }) => slot.period === period);
    const running = ledger.running[period];
    if (running.length !== here.filter(({ slot }) => slot.rate).length) return "a running lot is not listed";
    if (running.some((lot, place) => !lot.isOpen || lot.place !== place)) return "a listed lot is not running";
    const load = here.reduce((sum, { slot, amount }) => sum + slot.setupHours + slot.rate * amount, 0);
    const [most, wage] = [regular + line.hours.overtime[period], line.hours.overtimeCost[period]];
    const costOfHour = (hour: number) => (hour < regular ? 0 : hour < most ? wage : penalties[period]);
    const price = ledger.prices[period];
    if (price < costOfHour(load - SLACK) - SLACK || price > costOfHour(load + SLACK) + SLACK) return "a wrong price";
    cost += wage * Math.max(0, Math.min(load, most) - regular) + penalties[period] * Math.max(0, load - most);
  }
  return isClose(cost, value, 1e-7) ? undefined : `it costs ${cost}, not ${value}`;
}
