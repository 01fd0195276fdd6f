export interface LinearFit {
  coefficients: number[];
  sumOfSquares: number;
}

const dot = (first: number[], second: number[]): number =>
  first.reduce((sum, value, index) => sum + value * second[index], 0);

/** Least squares for a few columns by modified Gram-Schmidt, which copes with columns of any scale. */
function leastSquares(columns: number[][], observed: number[]): LinearFit {
  const basis: number[][] = [];
  const reduce = (column: number[]): { weights: number[]; rest: number[] } => {
    let rest = column;
    const weights = basis.map((direction) => {
      const weight = dot(direction, rest) / dot(direction, direction);
      rest = rest.map((value, index) => value - weight * direction[index]);
      return weight;
    });
    return { weights, rest };
  };
  const triangle = columns.map((column) => {
    const { weights, rest } = reduce(column);
    basis.push(rest);
    return weights;
  });
  const { weights: coefficients, rest } = reduce(observed);
  for (let column = columns.length - 1; column > 0; column--) {
    triangle[column].forEach((weight, row) => (coefficients[row] -= weight * coefficients[column]));
  }
  return { coefficients, sumOfSquares: dot(rest, rest) };
}

/** The best fit with no negative coefficient, found by trying every choice of columns to leave at 0. */
export function nonNegativeLeastSquares(columns: number[][], observed: number[]): LinearFit {
  const total = dot(observed, observed);
  let best: LinearFit = { coefficients: columns.map(() => 0), sumOfSquares: total };
  for (let choice = 1; choice < 2 ** columns.length; choice++) {
    const used = columns.filter((_, index) => choice & (1 << index));
    const { coefficients, sumOfSquares } = leastSquares(used, observed);
    // A column that only fits rounding stays at exactly 0.
    if (coefficients.every((value) => value >= 0) && sumOfSquares < best.sumOfSquares - 1e-26 * total) {
      best = { coefficients: columns.map((column) => coefficients[used.indexOf(column)] ?? 0), sumOfSquares };
    }
  }
  return best;
}
