import { InputError, quote, readOptionalNumber } from "../../read";
import { TimelineSwept } from "../../results/timeline/sweep";
import { Settings } from "./settings";

export const USUAL_POINTS = 7;
/** Each point is a search of its own. */
const MOST_POINTS = 41;

/** In per cent of the inputs. */
export const usualSpan = (swept: TimelineSwept): [from: number, to: number] =>
  swept === "overtimeCost" ? [50, 200] : [70, 130];

/** 80 and 80% are the same. */
function readLevel(typed: string, name: string): number | undefined {
  const level = readOptionalNumber(typed.replace(/\s*%\s*$/, ""), name);
  if (level === undefined || (level >= 0 && !typed.trim().startsWith("+"))) return level;
  throw new InputError(
    `${name} is ${quote(typed)}; give a level, such as 80% for a fifth less or 120% for a fifth more.`,
  );
}

/** The factors to try, rising. They include 1, the inputs as they are, if that lies between the ends. */
export function factorsOf(form: Settings["timeline"], swept: TimelineSwept): number[] {
  const [usualFrom, usualTo] = usualSpan(swept);
  const [from, to] = [readLevel(form.from, "From") ?? usualFrom, readLevel(form.to, "To") ?? usualTo];
  const count = readOptionalNumber(form.steps, "Points") ?? USUAL_POINTS;
  if (!Number.isInteger(count) || count < 2 || count > MOST_POINTS)
    throw new InputError(`Points is ${count}; it must be a whole number from 2 to ${MOST_POINTS}.`);
  if (from >= to) throw new InputError(`From is ${from}% and To is ${to}%; From must be the smaller.`);
  const levels = Array.from({ length: count }, (_, at) => from + ((to - from) * at) / (count - 1));
  const factors = [...levels, ...(from < 100 && to > 100 ? [100] : [])].map((level) =>
    Number((level / 100).toFixed(3)),
  );
  return [...new Set(factors)].sort((first, second) => first - second);
}
