// How often a 95% reorder point covers real sales. After a build: npx tsx test/bench/coverage.ts FILE.csv …
// A file has a row for each product: its name, then more than 36 months.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import Papa from "papaparse";
import { mean, sampleStandardDeviation, sum } from "simple-statistics";
import { EPQ } from "../support/builtFunctions";

const [KNOWN, LEVEL, Z] = [36, 0.95, 1.6448536269514722];

interface Trial {
  ours: number;
  textbook: number;
  sold: number;
  average: number;
}

const pinball = (sold: number, point: number) => Math.max(LEVEL * (sold - point), (LEVEL - 1) * (sold - point));

function scoreOf(trials: Trial[]) {
  const covers = (of: "ours" | "textbook") =>
    +(100 * mean(trials.map((each) => Number(each.sold <= each[of])))).toFixed(1);
  const loss = (of: "ours" | "textbook") => sum(trials.map((each) => pinball(each.sold, each[of]) / each.average));
  const [covered, lessLoss] = [covers("ours"), +(100 - (100 * loss("ours")) / loss("textbook")).toFixed(1)];
  return {
    "% covered": covered,
    "by the textbook": covers("textbook"),
    "% less loss": lessLoss,
    met: covered >= 94 && covered <= 97 && lessLoss >= 5,
  };
}

async function measure(path: string) {
  const [header, ...rows] = Papa.parse<any[]>(readFileSync(path, "utf8").trim(), { dynamicTyping: true }).data;
  const results = [];
  for (const lead of [1, 2]) {
    const starts = Array.from({ length: header.length - KNOWN - lead }, (_, index) => KNOWN + index);
    const soldFrom = (row: any[], start: number) => sum(row.slice(1 + start, 1 + start + lead));
    /** Both reorder points from the 36 months before `start`, for each product that sold anything in them. */
    const pointsAt = async (start: number) => {
      const known = (row: any[]) => row.slice(1 + start - KNOWN, 1 + start);
      const cells = [header, ...rows].map((row) => [row[0], ...known(row)]);
      const [, ...points] = await EPQ.BEST(
        "Reorder point",
        cells,
        "Lead time (months)",
        lead,
        "Service level",
        LEVEL,
        "Forecast method",
        "best",
      );
      return rows.flatMap((row, index) => {
        const average = mean(known(row));
        const textbook = average * lead + Z * sampleStandardDeviation(known(row)) * Math.sqrt(lead);
        // A product that is forecast to sell nothing has a status in place of a reorder point.
        const ours = String(points[index][0]).startsWith("nothing to order") ? 0 : points[index][0];
        if (typeof ours !== "number") throw new Error(`${row[0]}: ${ours}`);
        return average > 0 ? [{ row, average, textbook, ours }] : [];
      });
    };
    const points: Awaited<ReturnType<typeof pointsAt>>[] = [];
    for (const start of starts) points.push(await pointsAt(start));
    const against = (set: number, start: number) =>
      points[set].map((each) => ({ ...each, sold: soldFrom(each.row, start) }));
    const readings = {
      "the next lead time": against(0, KNOWN),
      "every later one, set anew each month": starts.flatMap((start, index) => against(index, start)),
      "every later one, never set anew": starts.flatMap((start) => against(0, start)),
    };
    for (const [followed, trials] of Object.entries(readings))
      results.push({ file: basename(path), months: lead, followed, ...scoreOf(trials) });
  }
  return results;
}

async function main(paths: string[]) {
  if (paths.length === 0) throw new Error("Give the path of each CSV file of monthly sales.");
  for (const path of paths) console.table(await measure(path));
}

void main(process.argv.slice(2));
