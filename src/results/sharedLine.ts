import { Answer } from "../analysis/vary";
import { Rhythm, loadWithSetups, mustCollide } from "../line/collisions";
import { cycleOf } from "../model/cycle";
import { durationIn } from "../model/durations";
import { formatPercent } from "../model/format";
import { ProductList, lineColumn, lineKey } from "../read";

/** Gathers a list's plans, to find the lines on which their lots collide. An unconvertible setup time counts as 0. */
export class LineUse {
  private readonly lines = new Map<string, { rows: number[]; rhythms: Rhythm[] }>();
  private readonly column: number;

  constructor(private readonly list: ProductList) {
    this.column = lineColumn(list);
  }

  add(row: number, { model, plan }: Answer): void {
    if (plan.share === 1 || model.supply.atOnce) return;
    const key = lineKey(this.list.texts(row)[this.column]);
    const line = this.lines.get(key) ?? { rows: [], rhythms: [] };
    const { uptime, reworkTime, cycleTime } = cycleOf(model, plan);
    const setup = durationIn(model.period, model.given, "setupTime");
    line.rows.push(row);
    line.rhythms.push({ cycle: cycleTime, busy: uptime + reworkTime + (typeof setup === "number" ? setup : 0) });
    this.lines.set(key, line);
  }

  /** The lines on which these lots would need more than 100% of the time. */
  overloaded(): { name: string; load: number }[] {
    return [...this.lines.values()].flatMap(({ rows, rhythms }) => {
      const load = loadWithSetups(rhythms);
      return load > 1 + 1e-9 ? [{ name: String(this.list.texts(rows[0])[this.column] ?? ""), load }] : [];
    });
  }

  /** A warning for each row whose lot collides with others. */
  warnings(): [number, string][] {
    return [...this.lines.values()].flatMap(({ rows, rhythms }) => {
      if (!mustCollide(rhythms)) return [];
      const load = loadWithSetups(rhythms);
      const why = load > 1 ? `with setups they need ${formatPercent(load)} of its time` : "their runs would collide";
      return rows.map((row): [number, string] => [
        row,
        `These lots cannot share one line: ${why}. SCHEDULE gives lots that can.`,
      ]);
    });
  }
}
