export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 60_000);

/** For each open workbook, a wait that ends when there may be something new to see in it. */
export const changeWaits = new Set<() => Promise<unknown>>();

/** A wait fails if the page is loading, and then the next look must not come at once. */
const nextChange = () =>
  Promise.any([...changeWaits].map((wait) => wait())).catch(() => new Promise((resolve) => setTimeout(resolve, 100)));

/** Reads again after each change, until the result is as expected. The pane's timers do not hold it up. */
export async function eventually<T>(check: () => Promise<T>, isDone: (result: T) => unknown = Boolean): Promise<T> {
  for (const end = Date.now() + PATIENCE_MS; ; await nextChange()) {
    const result = await check();
    if (isDone(result)) return result;
    if (Date.now() > end) throw new Error(`Still not as expected: ${JSON.stringify(result)?.slice(0, 600)}`);
  }
}
