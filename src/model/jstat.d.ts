declare module "jstat" {
  /** All that the build keeps of it: see scripts/jstatLoader.js. */
  const jStat: {
    erfc(value: number): number;
    erfcinv(value: number): number;
    gammapinv(probability: number, shape: number): number;
    ibetainv(probability: number, first: number, second: number): number;
  };
  export default jStat;
}
