const js = require("@eslint/js");
const importX = require("eslint-plugin-import-x");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

// A layer may import only the layers before it.
const PURE = ["model", "forecast", "solver", "line", "periods", "analysis", "read", "results", "reports"];
const LAYERS = [...PURE, "functions", "workbook", "taskpane", "cli"];

const layerRules = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), "test"].join("|")})(/|$)`,
            message: "Imports point only up the list of layers.",
          },
          { regex: "^(\\.\\./)+read/", message: "Other layers use only the reader's index." },
          ...(layer === "cli" ? [] : [{ regex: "^node:", message: "Only the command runs in Node." }]),
        ],
      },
    ],
    "no-restricted-globals": [
      "error",
      ...(layer === "workbook" ? [] : ["Excel", "Office"]),
      ...(PURE.includes(layer) || layer === "functions" ? ["window", "document"] : []),
      "fetch",
      "XMLHttpRequest",
    ],
  },
}));

module.exports = typescript.config(
  { ignores: ["dist", "lib", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["*.js", "scripts/*.js", "test/support/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["test/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  {
    files: ["src/workbook/**"],
    plugins: { "office-addins": officeAddins },
    // The rules on reading before load and sync misjudge navigation properties; Office.js itself checks both in the browser tests.
    rules: {
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  layerRules,
  {
    files: ["src/model/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [importX.createNodeResolver({ extensions: [".ts"] })],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  // It asks only which platform this is.
  { files: ["src/functions/resultSize.ts"], rules: { "no-restricted-globals": ["error", "Excel", "fetch"] } },
);
