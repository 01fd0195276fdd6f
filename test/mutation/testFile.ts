import { expect } from "expect";
import { bind } from "jest-each";
import { StartsProcess } from "./modules";

export interface Test {
  title: string;
  run: () => unknown;
}

async function untilProcess(run: () => unknown) {
  try {
    await run();
  } catch (error) {
    if (!(error instanceof StartsProcess)) throw error;
  }
}

/**
 * Gives `load` the part of Jest's globals that the unit tests use, and returns the tests that it declares.
 * Jest itself takes seconds to start on a file, which is too long to spend on each of thousands of mutants.
 */
export async function testsDeclaredBy(load: () => void) {
  const tests: Test[] = [];
  const [before, after]: (() => unknown)[][] = [[], []];
  const groups: string[] = [];
  const withEach = (declare: (title: any, body: any) => void) => Object.assign(declare, { each: bind(declare, false) });
  Object.assign(globalThis, {
    expect,
    test: withEach((title, run) => tests.push({ title: [...groups, title].join(" "), run: () => untilProcess(run) })),
    describe: withEach((title, body) => {
      groups.push(title);
      body();
      groups.pop();
    }),
    beforeAll: (hook: () => unknown) => before.push(hook),
    afterAll: (hook: () => unknown) => after.push(hook),
  });
  load();
  for (const hook of before) await hook();
  return { tests, cleanUp: () => after.forEach((hook) => hook()) };
}
