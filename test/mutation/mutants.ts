import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomSource } from "../support/randomModels";
import { CACHE, ROOT } from "./paths";

export interface Mutant {
  file: string;
  /** Stryker's number for it, within its file. */
  id: string;
  line: number;
  original: string;
  replacement: string;
  /** Stays the same when other lines of the file change. */
  key: string;
}

const QUIET_LOG = { debug() {}, info() {}, isDebugEnabled: () => false };

/** Stryker's mutants of a file, and the file with a switch at each. */
export async function mutate(file: string): Promise<{ mutants: Mutant[]; switched: string }> {
  const content = readFileSync(join(ROOT, file), "utf8");
  const cached = join(CACHE, `${createHash("sha1").update(file).update(content).digest("hex")}.json`);
  if (existsSync(cached)) return JSON.parse(readFileSync(cached, "utf8"));

  const { Instrumenter } = await import("@stryker-mutator/instrumenter");
  const made = await new Instrumenter(QUIET_LOG as any).instrument([{ name: file, content, mutate: true }], {
    plugins: null,
    excludedMutations: [],
    ignorers: [],
  });
  const lines = content.split("\n");
  const mutants = made.mutants.map(({ id, replacement, location: { start, end } }) => {
    const whole = lines.slice(start.line, end.line + 1).join("\n");
    const original = whole.slice(start.column, whole.length - lines[end.line].length + end.column);
    const key = [file, lines[start.line], start.column, original.length, replacement].join("|");
    return { file, id, line: start.line + 1, original, replacement, key };
  });
  const result = { mutants, switched: made.files[0].content };
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(cached, JSON.stringify(result));
  return result;
}

/** Each mutant is as likely to be drawn as any other. They stay in the order of the source. */
export function sampleOf(mutants: Mutant[], size: number, seed: number) {
  const { between } = randomSource(seed);
  const shuffled = mutants.map((mutant) => ({ mutant, place: between(0, 1) })).sort((a, b) => a.place - b.place);
  const drawn = new Set(shuffled.slice(0, size).map(({ mutant }) => mutant));
  return mutants.filter((mutant) => drawn.has(mutant));
}

/**
 * Two forms of a file that Stryker has switched: one counts how often each mutant's place is reached, and one can turn a mutant on.
 * Both keep only the mutants in `numbers`, which numbers them for the probe, since the others would only slow the code.
 */
export function probed(switched: string, numbers: Map<string, number>) {
  const rewrite = (onSwitch: (number: number) => string, onReach: (number: number) => string) =>
    switched
      .replace(/stryMutAct_9fa48\("(\d+)"\)/g, (_, id) => (numbers.has(id) ? onSwitch(numbers.get(id)!) : "false"))
      .replace(/stryCov_9fa48\(("[^)]*)\)/g, (_, ids) => {
        const kept = (JSON.parse(`[${ids}]`) as string[]).filter((id) => numbers.has(id));
        return `void (${[0, ...kept.map((id) => onReach(numbers.get(id)!))].join(", ")})`;
      });
  return {
    counting: rewrite(
      () => "false",
      (number) => `mutationProbe.hits[${number}]++`,
    ),
    switching: rewrite(
      (number) => `(mutationProbe.active === ${number} && mutationProbe.step())`,
      () => "0",
    ),
  };
}
