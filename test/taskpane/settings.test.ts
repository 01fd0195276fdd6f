import { DEFAULT_SETTINGS, parseSettings, serialiseSettings } from "../../src/taskpane/state/settings";
import version1 from "../cases/settings-v1.json";
import version2 from "../cases/settings-v2.json";
import version3 from "../cases/settings-v3.json";
import version4 from "../cases/settings-v4.json";

const NEW_IN_4 = { tables: [], readAs: "", timeline: { swept: "", from: "", to: "", steps: "" } };
const saved = (stored: object) => JSON.parse(serialiseSettings(parseSettings(JSON.stringify(stored)).settings));

test("version 1 opens whole, with its shared inputs in force", () => {
  expect(saved(version1)).toMatchObject({ ...version1, version: 4, sharing: true, matches: [], extras: [] });
});

test("version 1 keeps fitting the paper's curve", () => {
  expect(saved(version1).fit).toEqual({ curve: "cost", shape: "paper" });
});

test("version 2 opens whole", () => {
  expect(saved(version2)).toEqual({
    ...version2,
    version: 4,
    ...NEW_IN_4,
    sensitivity: { ...version2.sensitivity, result: "", ranges: [] },
  });
});

test("version 3 opens whole, with no further table and no timeline", () => {
  expect(saved(version3)).toEqual({ ...version3, version: 4, ...NEW_IN_4 });
});

test("version 4 is saved as it came", () => {
  expect(saved(version4)).toEqual(version4);
});

test("a damaged match, extra or range is dropped, not taken for another input", () => {
  const matches = [7, { theirs: "Volume", ours: "Colour" }, ...version4.matches];
  const extras = [{ input: "?", typed: "5" }, null, ...version4.extras];
  const ranges = [{ parameter: "?", low: "1" }, ...version4.sensitivity.ranges];
  const tables = ["?", ...version4.tables];
  const damaged = { ...version4, matches, extras, tables, sensitivity: { ...version4.sensitivity, ranges } };
  expect(saved(damaged)).toEqual(version4);
});

test("a damaged row of risk or an unknown input left out is dropped, not taken for Setup cost", () => {
  const rows = [{ parameter: "?", distribution: "normal", args: ["1", "2"] }, 7, ...version4.risk.rows];
  const leftOut = ["?", ...version4.sensitivity.leftOut];
  const damaged = { ...version4, risk: { ...version4.risk, rows }, sensitivity: { ...version4.sensitivity, leftOut } };
  expect(saved(damaged)).toEqual(version4);
});

test("a damaged argument of a distribution becomes blank, and the others keep their places", () => {
  const rows = [{ parameter: "demand", distribution: "triangular", args: [null, "5", "9"] }];
  expect(saved({ version: 4, risk: { rows } }).risk.rows).toEqual([{ ...rows[0], args: ["", "5", "9"], madeFor: "" }]);
});

test.each([null, 1.5, [[]], { odd: 1 }, undefined].map((junk) => [junk]))(
  "%j in any one part leaves the others whole",
  (junk) => {
    for (const name of Object.keys(DEFAULT_SETTINGS) as (keyof typeof DEFAULT_SETTINGS)[])
      expect(saved({ ...version4, [name]: junk })).toEqual({ ...version4, [name]: DEFAULT_SETTINGS[name] });
  },
);

test("settings from a later version are not opened", () => {
  const stored = parseSettings(JSON.stringify({ ...version4, version: 5 }));
  expect(stored).toEqual({ settings: DEFAULT_SETTINGS, fromLaterVersion: true, isDamaged: false });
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
  expect(parseSettings(text)).toEqual({
    settings: DEFAULT_SETTINGS,
    fromLaterVersion: false,
    isDamaged: text !== undefined,
  });
});
