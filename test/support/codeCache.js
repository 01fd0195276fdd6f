// Preloaded into the command by the tests. They start it hundreds of times, and compiling it is half of each run.
const { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } = require("node:fs");
const Module = require("node:module");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const compileAsUsual = Module.prototype._compile;

Module.prototype._compile = function (source, filename) {
  // The first module that is compiled is the command.
  Module.prototype._compile = compileAsUsual;
  const cache = join(__dirname, `../../.cache/command/${statSync(filename).mtimeMs}`);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(Module.wrap(source.replace(/^#!/, "//")), { filename, cachedData });
  if (!cachedData) {
    // By its end, the command has also compiled the functions that it called.
    process.on("exit", () => {
      mkdirSync(dirname(cache), { recursive: true });
      writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
      renameSync(`${cache}.${process.pid}`, cache);
    });
  }
  script.runInThisContext()(this.exports, Module.createRequire(filename), this, filename, dirname(filename));
};
