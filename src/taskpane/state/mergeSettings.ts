// Co-authors each run a pane of their own, and share one stored value.
import { labelKey } from "../../read";
import { Settings } from "./settings";

const isSame = (first: unknown, second: unknown): boolean => JSON.stringify(first) === JSON.stringify(second);

/** Takes my value for whatever I changed since `base`, and theirs for the rest. A form is taken whole, never mixed. */
export function mergeSettings(base: Settings, mine: Settings, theirs: Settings): Settings {
  const fields = (Object.keys(mine) as (keyof Settings)[]).map((name) => [
    name,
    (isSame(mine[name], base[name]) ? theirs : mine)[name],
  ]);
  return {
    ...(Object.fromEntries(fields) as Settings),
    matches: mergeItems(base.matches, mine.matches, theirs.matches, (match) => labelKey(match.theirs)),
    extras: mergeItems(base.extras, mine.extras, theirs.extras, (extra) => extra.input),
  };
}

/** Returns `mine` itself if they add nothing to it, so that no analysis starts again. */
function mergeItems<T>(base: T[], mine: T[], theirs: T[], keyOf: (item: T) => string): T[] {
  const [before, own, other] = [base, mine, theirs].map((items) => new Map(items.map((item) => [keyOf(item), item])));
  if (isSame(base, theirs)) return mine;
  const merged = [...new Set([...own.keys(), ...other.keys()])].flatMap(
    (key) => (isSame(own.get(key), before.get(key)) ? other : own).get(key) ?? [],
  );
  return isSame(merged, mine) ? mine : merged;
}
