import { DEFAULT_SETTINGS, parseSettings, serialiseSettings } from "../../src/taskpane/state/settings";
import version1 from "../cases/settings-v1.json";

test("version 1 opens whole, and is saved as it came", () => {
  const { settings, fromLaterVersion } = parseSettings(JSON.stringify(version1));
  expect(fromLaterVersion).toBe(false);
  expect(JSON.parse(serialiseSettings(settings))).toEqual(version1);
});

test("a damaged field falls back alone", () => {
  const { settings } = parseSettings(
    JSON.stringify({ ...version1, view: "Nowhere", sweep: 7, risk: { rows: "x", seed: "4" } }),
  );
  expect(settings).toMatchObject({
    view: "Inputs",
    sweep: DEFAULT_SETTINGS.sweep,
    risk: { rows: [], seed: "4" },
    goal: version1.goal,
  });
});

test.each([undefined, "", "{", "null", "[]", "5"])("%p gives the defaults", (text) => {
  expect(parseSettings(text)).toEqual({ settings: DEFAULT_SETTINGS, fromLaterVersion: false });
});
