// Turns TypeScript into JavaScript for Jest. Types are checked by tsc, on the source alone.
const { transformSync } = require("esbuild");

module.exports = {
  process: (source, path) =>
    transformSync(source, {
      loader: path.endsWith(".tsx") ? "tsx" : "ts",
      format: "cjs",
      jsx: "automatic",
      banner: '"use strict";',
      // Jest's sandbox has no import().
      supported: { "dynamic-import": false },
      sourcefile: path,
      sourcemap: true,
    }),
};
