// The manifest admits Excel 16.35 for Mac, whose oldest macOS ends at Safari 13.1. This fails the build on anything
// newer.
const acorn = require("acorn");
const walk = require("acorn-walk");

const NEWER_METHODS = new Set(
  "findLast findLastIndex hasOwn toSorted toReversed toSpliced groupBy withResolvers throwIfAborted replaceChildren".split(
    " ",
  ),
);
const NEWER_FUNCTIONS = new Set(["structuredClone", "BigInt"]);

function patternProblem(pattern, flags = "") {
  if (/\(\?<[=!]/.test(pattern)) return "a lookbehind";
  return /[dv]/.test(flags) ? `the flag ${flags} on a pattern` : undefined;
}

function callProblem({ callee, arguments: [first] }) {
  const method = callee.type === "MemberExpression" && !callee.computed ? callee.property.name : undefined;
  // Libraries have methods of the same names: Fluent's findLast takes options, and our "at" never counts from the end.
  if (method === "findLast" && first?.type === "ObjectExpression") return undefined;
  if (NEWER_METHODS.has(method) || (method === "at" && first?.operator === "-")) return `the method ${method}`;
  return NEWER_FUNCTIONS.has(callee.name) ? `the function ${callee.name}` : undefined;
}

function problemIn(node) {
  if (node.type === "CallExpression") return callProblem(node);
  if (node.type === "TemplateElement") return patternProblem(node.value.raw);
  if (node.type !== "Literal") return undefined;
  if (node.bigint) return "a BigInt";
  return node.regex ? patternProblem(node.regex.pattern, node.regex.flags) : patternProblem(String(node.value));
}

/** What in a script Safari 13.1 cannot run, each with the code around it. */
function tooNew(script) {
  const near = (at) => script.slice(Math.max(0, at - 40), at + 60);
  const found = [];
  try {
    walk.full(acorn.parse(script, { ecmaVersion: 2020 }), (node) => {
      const problem = problemIn(node);
      if (problem) found.push(`${problem}: ${near(node.start)}`);
    });
  } catch (error) {
    found.push(`syntax after ES2020: ${near(error.pos)}`);
  }
  return found;
}

function checkOldestExcel(compiler) {
  const { Compilation, WebpackError } = compiler.webpack;
  compiler.hooks.thisCompilation.tap("oldestExcel", (compilation) => {
    compilation.hooks.processAssets.tap(
      { name: "oldestExcel", stage: Compilation.PROCESS_ASSETS_STAGE_ANALYSE },
      (assets) => {
        for (const name of Object.keys(assets).filter((each) => each.endsWith(".js"))) {
          for (const problem of tooNew(String(assets[name].source())))
            compilation.errors.push(
              new WebpackError(`${name} would fail in the oldest Excel for Mac. It has ${problem}`),
            );
        }
      },
    );
  });
}

module.exports = { checkOldestExcel, tooNew };
