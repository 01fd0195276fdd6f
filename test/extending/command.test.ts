import "./sampleCosts";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { optimize } from "../../src/cli/solving";
import { CURVE_NAMES } from "../../src/model/curves/names";
import { Inputs, blockOf } from "../support/models";
import { expectNear } from "../support/near";
import { byLabel } from "../support/tables";
import { WITH_EVERY_COST } from "./everyCost";
import { best } from "./fromSource";
import { sampleInputs } from "./sampleCurves";

const folder = mkdtempSync(join(tmpdir(), "epq-"));
afterAll(() => rmSync(folder, { recursive: true }));

function printed(inputs: Inputs) {
  const file = join(folder, "inputs.csv");
  writeFileSync(file, blockOf(inputs).join("\n"));
  let text = "";
  const write = jest.spyOn(process.stdout, "write").mockImplementation((part) => Boolean((text += part)));
  try {
    optimize(file, { format: "csv" }, () => undefined);
  } finally {
    write.mockRestore();
  }
  return byLabel(text.split(/\r?\n/).map((line) => line.split(",")));
}

test.each<[string, Inputs]>([
  ["every cost", { ...WITH_EVERY_COST, p: 40 }],
  ...CURVE_NAMES.map((name): [string, Inputs] => [
    `the ${name} curve`,
    { ...sampleInputs(name), K: 300, h: 2, gamma1: 9 },
  ]),
])("the command gives a formula's answer with %s", async (_, inputs) => {
  const table = printed(inputs);
  expect(table.Status).toBe("proven best");
  expectNear(Number(table["Profit (TEP)"]), await best("TEP", inputs), 1e-9);
});
