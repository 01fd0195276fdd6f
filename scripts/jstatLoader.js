// jStat is one script of 50 KB. The build keeps the functions that EPQ uses, and those they call.
const { readFileSync } = require("node:fs");

const KEPT = /^jStat\.(?:erfc|erfcinv|ibetainv|gammapinv|lowRegGamma|erf|ibeta|betacf|gammaln) = function[^]*?^};/gm;

module.exports = () => {
  const definitions = readFileSync(require.resolve("jstat/src/special.js"), "utf8").match(KEPT);
  return ["var jStat = {};", ...definitions, "module.exports = jStat;"].join("\n");
};
