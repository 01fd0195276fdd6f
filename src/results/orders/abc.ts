export type AbcClass = "A" | "B" | "C";

/** A product is class A if the larger ones make up less than 80% of the total, and class B if less than 95%. */
const [A_BELOW, B_BELOW] = [0.8, 0.95];

/** The class of each amount, largest first; equal amounts share one. An amount that is not known has none. */
export function abcClasses(amounts: readonly (number | undefined)[]): (AbcClass | undefined)[] {
  const known = amounts.filter((amount) => amount !== undefined).sort((first, second) => second - first);
  const whole = known.reduce((sum, amount) => sum + amount, 0);
  const classes = new Map<number | undefined, AbcClass>();
  let above = 0;
  for (const amount of whole > 0 ? known : []) {
    const share = above / whole + 1e-12;
    if (!classes.has(amount)) classes.set(amount, share < A_BELOW ? "A" : share < B_BELOW ? "B" : "C");
    above += amount;
  }
  return amounts.map((amount) => classes.get(amount));
}
