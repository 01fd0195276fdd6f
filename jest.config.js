const shared = {
  // Looking a global up in Jest's sandbox is slow enough to treble the time of numerical tests.
  sandboxInjectedGlobals: require("./test/support/hotGlobals.json"),
  transform: { "\\.tsx?$": "<rootDir>/test/support/transform.js" },
};

module.exports = {
  testTimeout: 180_000,
  // A worker closes its browser as it ends.
  workerGracefulExitTimeout: 15_000,
  // One more than there are cores, to use the time in which a test waits for the browser or the command.
  maxWorkers: require("node:os").availableParallelism() + 1,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["/test/e2e/"],
    },
    {
      ...shared,
      displayName: "e2e",
      globalSetup: "<rootDir>/test/e2e/setup.ts",
      testEnvironment: "<rootDir>/test/e2e/environment.ts",
      testMatch: ["<rootDir>/test/e2e/**/*.test.ts"],
    },
  ],
};
