// npm run mutate -- --help
import { program } from "commander";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cpuMs } from "./cpu";
import { Verdict, hunt, survey } from "./hunt";
import { Mutant, mutate, probed, sampleOf } from "./mutants";
import { CACHE, filesUnder } from "./paths";
import { startThread } from "./thread";

const FOLDERS = ["model", "solver", "line", "analysis", "periods"];
const TARGET = 0.85;
const CAUGHT_BEFORE = join(CACHE, "caught.json");
/** These tests run a browser or the command, and so only the build. */
const OF_THE_BUILD = /^test\/(e2e|cli|scripts)\//;

const options = program
  .name("npm run mutate --")
  .option("--files <pattern>", "the source files to mutate", `^src/(${FOLDERS.join("|")})/`)
  .option("--tests <pattern>", "the test files to run", ".")
  .option("--sample <size>", "how many mutants to draw from each folder, or Infinity", Number, 200)
  .option("--seed <number>", "the seed of that draw", Number, 1)
  .option("--seconds <time>", "the most test time to spend on one mutant", Number, 3)
  .option("--resume", "take mutants that an earlier run caught as caught, to try new tests on the rest")
  .parse()
  .opts();

const folderOf = ({ file }: Mutant) => file.split("/")[1];
const isCaught = (verdict?: Verdict) => verdict === "caught" || verdict === "never returns";
const brief = (code: string) => code.replace(/\s+/g, " ").replace(/^(.{70}).+/, "$1…");

async function main() {
  const files = [];
  for (const file of filesUnder("src").filter((name) => new RegExp(options.files).test(name)))
    files.push({ file, ...(await mutate(file)) });
  const all = files.flatMap(({ mutants }) => mutants);
  const folders = [...new Set(all.map(folderOf))];
  const inFolder = (mutants: Mutant[], folder: string) => mutants.filter((mutant) => folderOf(mutant) === folder);
  const drawn = folders.flatMap((folder) => sampleOf(inFolder(all, folder), options.sample, options.seed));

  const caughtKeys = new Set<string>(existsSync(CAUGHT_BEFORE) ? JSON.parse(readFileSync(CAUGHT_BEFORE, "utf8")) : []);
  const verdicts = new Map<Mutant, Verdict>();
  for (const mutant of drawn) if (options.resume && caughtKeys.has(mutant.key)) verdicts.set(mutant, "caught");
  const open = drawn.filter((mutant) => !verdicts.has(mutant));

  const sources = files.flatMap(({ file, switched }) => {
    const numbers = new Map(open.flatMap((mutant, number) => (mutant.file === file ? [[mutant.id, number]] : [])));
    return numbers.size > 0 ? [{ file, ...probed(switched, numbers) }] : [];
  });
  const thread = startThread({ mutants: open.length, sources });
  const testFiles = filesUnder("test").filter(
    (name) => name.endsWith(".test.ts") && !OF_THE_BUILD.test(name) && new RegExp(options.tests).test(name),
  );
  const { tests, leftOut } = await survey(thread, testFiles);
  writeFileSync(join(CACHE, "left-out.txt"), leftOut.join("\n"));
  console.log(`${tests.length} tests. ${leftOut.length} fail here with no mutant: see .cache/mutation/left-out.txt.`);

  for (const [number, mutant] of open.entries()) {
    const verdict = await hunt(thread, tests, mutant.file, number, 1000 * options.seconds);
    verdicts.set(mutant, verdict);
    if (isCaught(verdict)) caughtKeys.add(mutant.key);
    else
      console.log(`${mutant.file}:${mutant.line} ${verdict}: ${brief(mutant.original)} → ${brief(mutant.replacement)}`);
  }
  await thread.stop();
  writeFileSync(CAUGHT_BEFORE, JSON.stringify([...caughtKeys]));

  const rows = folders.map((folder) => {
    const found = inFolder(drawn, folder).map((mutant) => verdicts.get(mutant));
    const count = (verdict: Verdict) => [verdict, found.filter((each) => each === verdict).length];
    const share = found.filter(isCaught).length / found.length;
    if (share < TARGET) process.exitCode = 1;
    return {
      folder,
      mutants: inFolder(all, folder).length,
      drawn: found.length,
      ...Object.fromEntries((["caught", "never returns", "survived", "not reached"] as const).map(count)),
      score: `${(100 * share).toFixed(1)}%`,
    };
  });
  console.table(rows);
  console.log(`${(cpuMs() / 1000).toFixed(0)} s of processor time`);
}

void main();
