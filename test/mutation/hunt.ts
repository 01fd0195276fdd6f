import type { Thread } from "./thread";
import type { Footprint, TestRef } from "./worker";

export type Verdict = "caught" | "never returns" | "survived" | "not reached";

interface Surveyed extends TestRef, Footprint {
  loading: Footprint;
  /** How often it caught a mutant of each source file, and how often it was tried on one. */
  record: Map<string, { caught: number; tried: number }>;
  passesAlone?: boolean;
}

/** Finds what each test reaches and costs. It leaves out those that fail here, as any does that needs the build itself. */
export async function survey(thread: Thread, files: string[]) {
  const tests: Surveyed[] = [];
  const leftOut: string[] = [];
  for (const file of files) {
    const found = await thread.run(Infinity, "survey", file).catch((error: Error) => error.message);
    if (typeof found === "string") {
      leftOut.push(`${file}: ${found}`);
      continue;
    }
    found.tests.forEach(({ title, footprint }, index) => {
      if (footprint) tests.push({ file, index, ...footprint, loading: found.loading, record: new Map() });
      else leftOut.push(`${file}: ${title}`);
    });
  }
  return { tests, leftOut };
}

const hitsOf = (test: Surveyed, mutant: number) => (test.hits.get(mutant) ?? 0) + (test.loading.hits.get(mutant) ?? 0);

/** The tests that fit in the time, with the most likely catch for a millisecond first. */
function chosen(reaching: Surveyed[], file: string, budgetMs: number) {
  const promise = ({ record, ms, loading }: Surveyed) => {
    const { caught, tried } = record.get(file) ?? { caught: 0, tried: 0 };
    return (caught + 0.3) / (tried + 1) / (ms + loading.ms / 2);
  };
  const ranked = reaching.map((test) => ({ test, worth: promise(test) })).sort((a, b) => b.worth - a.worth);
  const tests: Surveyed[] = [];
  const loaded = new Set<string>();
  let spentMs = 0;
  for (const { test } of ranked) {
    const ms = test.ms + (loaded.has(test.file) ? 0 : test.loading.ms);
    if (tests.length > 0 && spentMs + ms > budgetMs) continue;
    tests.push(test);
    loaded.add(test.file);
    spentMs += ms;
  }
  return { tests, spentMs };
}

/** Runs the tests that reach a mutant until one fails. A mutant that only a test beyond the budget would catch survives. */
export async function hunt(
  thread: Thread,
  all: Surveyed[],
  file: string,
  mutant: number,
  budgetMs: number,
): Promise<Verdict> {
  const reaching = all.filter((test) => test.passesAlone !== false && hitsOf(test, mutant) > 0);
  if (reaching.length === 0) return "not reached";
  const { tests, spentMs } = chosen(reaching, file, budgetMs);
  const refs = tests.map((test) => ({ file: test.file, index: test.index }));
  // Stryker's own test for an endless loop: a hundred times the steps that the sound code takes.
  const mostSteps = 100 * tests.reduce((sum, test) => sum + hitsOf(test, mutant), 100);
  const place = await thread.run(3000 + 4 * spentMs, "firstFailure", file, mutant, mostSteps, refs);
  if (place === "stuck") return "never returns";

  tests.slice(0, place < 0 ? undefined : place + 1).forEach(({ record }, index) => {
    const { caught, tried } = record.get(file) ?? { caught: 0, tried: 0 };
    record.set(file, { caught: caught + Number(index === place), tried: tried + 1 });
  });
  if (place < 0) return "survived";
  // A test that needs the ones before it would fail here with any mutant, or none.
  const catcher = tests[place];
  catcher.passesAlone ??= (await thread.run(Infinity, "firstFailure", file, -1, Infinity, [refs[place]])) === -1;
  return catcher.passesAlone ? "caught" : hunt(thread, all, file, mutant, budgetMs);
}
