declare module "jstat" {
  /** The part that EPQ uses; the package has no types of its own. */
  const jStat: {
    erfc(value: number): number;
    erfcinv(value: number): number;
    gammapinv(probability: number, shape: number): number;
    ibetainv(probability: number, first: number, second: number): number;
    /** The two factors of a matrix that is given by rows. */
    QR(rows: number[][]): [orthogonal: number[][], triangle: number[][]];
    triaUpSolve(triangle: number[][], right: number[]): number[];
  };
  export default jStat;
}
