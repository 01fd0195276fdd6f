import jStat from "jstat";

export interface LinearFit {
  coefficients: number[];
  sumOfSquares: number;
}

/**
 * The observations are the last column. In the triangle of a QR factoring, that column is then the right-hand side, and
 * the corner is the length of the misses. This keeps the digits that jStat.lstsq loses on nearly parallel columns.
 */
function leastSquares(rows: number[][]): LinearFit {
  const [, triangle] = jStat.QR(rows);
  const count = triangle.length - 1;
  const top = triangle.slice(0, count);
  const [left, right] = [top.map((row) => row.slice(0, count)), top.map((row) => row[count])];
  return { coefficients: jStat.triaUpSolve(left, right), sumOfSquares: triangle[count][count] ** 2 };
}

/** The best fit with no negative coefficient, found by trying every choice of columns to leave at 0. */
export function nonNegativeLeastSquares(columns: number[][], observed: number[]): LinearFit {
  const all = [...columns, observed];
  // The few rows of the QR triangle give the same fits as the whole history, so the long history is factored only once.
  const [, rows] = jStat.QR(observed.map((_, row) => all.map((column) => column[row])));
  const total = observed.reduce((sum, value) => sum + value * value, 0);
  let best: LinearFit = { coefficients: columns.map(() => 0), sumOfSquares: total };
  for (let choice = 1; choice < 2 ** columns.length; choice++) {
    const used = [...columns.keys()].filter((index) => choice & (1 << index));
    const { coefficients, sumOfSquares } = leastSquares(
      rows.map((row) => [...used, columns.length].map((index) => row[index])),
    );
    // A column that only fits rounding stays at exactly 0.
    if (coefficients.every((value) => value >= 0) && sumOfSquares < best.sumOfSquares - 1e-26 * total) {
      best = { coefficients: columns.map((_, index) => coefficients[used.indexOf(index)] ?? 0), sumOfSquares };
    }
  }
  return best;
}
