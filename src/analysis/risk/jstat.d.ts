declare module "jstat" {
  interface Family {
    inv(probability: number, ...parameters: number[]): number;
  }
  const jStat: Record<"beta" | "normal" | "triangular", Family>;
  export default jStat;
}
