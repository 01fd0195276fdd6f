type Search<T> = Generator<number, T, void>;

const MOST_REMEMBERED = 72;
const searches = new Map<string, { search: Search<unknown>; found?: unknown }>();

/** The views of one list share one search, even while it runs. `question` is all that its answer depends on. */
export function* remembered<T>(question: unknown[], begin: () => Search<T>): Search<T> {
  const key = JSON.stringify(question);
  if (!searches.has(key)) {
    if (searches.size >= MOST_REMEMBERED) searches.delete(searches.keys().next().value!);
    searches.set(key, { search: begin() });
  }
  const known = searches.get(key)!;
  while (!known.found) {
    const step = known.search.next();
    if (step.done) known.found = step.value;
    else yield step.value;
    if (step.done && !known.found) throw new Error("The search for a schedule failed.");
  }
  return known.found as T;
}

/** Runs a search as one stage of longer work. Its progress, from 0 to 1, is reported as going from `from` to `to`. */
export function* asStage<T>(search: Search<T>, from: number, to: number): Search<T> {
  let step = search.next();
  for (; !step.done; step = search.next()) yield from + (to - from) * step.value;
  return step.value;
}
