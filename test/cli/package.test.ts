import { execSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratch } from "../support/command";

const { file, folder } = scratch();
const run = (command: string, cwd = folder) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

test("the packed tarball installs in an empty folder and runs, without the tests' dependencies", () => {
  // The build is already there, and other tests are reading it.
  run(`npm pack --ignore-scripts --pack-destination "${folder}"`, ROOT);
  const [tarball] = readdirSync(folder);
  file("package.json", "{}");
  run(`npm install --offline ./${tarball}`);

  expect(run("npx --no -- epq --help")).toMatch(/optimize[^]*sensitivity[^]*serve[^]*deploy/);
  expect(run(`npx --no -- epq optimize ${file("plant.csv", "K,8\nh,0.225\nD,1300\nP,2000\n")}`)).toMatch(
    /Lot size \(Q\) +513.93/,
  );
  run("npx --no -- epq deploy --url https://a.example/epq --out site");
  expect(existsSync(join(folder, "site/functions.js"))).toBe(true);
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["epq"]);
});
