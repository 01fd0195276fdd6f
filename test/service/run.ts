// npx tsx test/service/run.ts [policies]: the figures in docs/service-method.md, on the last build.
import { Trial, isOverstocked, shortBy, trialOf } from "./trials";

/** Apart from the seeds that the test takes. */
const FIRST_SEED = 40_001;

const GROUPS: Record<string, (trial: Trial) => boolean> = {
  "Bought, steady": ({ world }) => !world.line && !world.sizes,
  "Bought, lumpy": ({ world }) => !world.line && Boolean(world.sizes),
  "Made, steady": ({ world }) => Boolean(world.line) && !world.sizes,
  "Made, lumpy": ({ world }) => Boolean(world.line && world.sizes),
  All: () => true,
};

async function report(count: number) {
  const trials: Trial[] = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) trials.push(await trialOf(seed, 4000));
  const isShort = (trial: Trial) => shortBy(trial) > 0.01;
  const rows = Object.entries(GROUPS).map(([group, isIn]) => {
    const all = trials.filter(isIn);
    const [promised, excused] = [false, true].map((is) => all.filter(({ isExcused }) => isExcused === is));
    return {
      group,
      policies: all.length,
      "in doubt": excused.length,
      "of those, short": excused.filter(isShort).length,
      "short, no doubt": promised.filter(isShort).length,
      "worst, points": (100 * Math.max(...promised.map(shortBy))).toFixed(1),
      overstocked: promised.filter(isOverstocked).length,
    };
  });
  console.table(rows);
  for (const trial of trials)
    if (!trial.isExcused && isShort(trial))
      console.log(JSON.stringify([trial.world, trial.measure, trial.target, trial.delivered]));
}

void report(Number(process.argv[2] ?? 2000));
