import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The programs that the tests drive, and where each system keeps them.
const PROGRAMS = {
  chromium: {
    variable: "CHROMIUM",
    debian: ["chromium-headless-shell", "fonts-liberation"],
    // The headless shell is Chromium without its windows and menus, and opens a page with a third less work.
    commands: ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"],
    elsewhere: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:/Program Files/Google/Chrome/Application/chrome.exe",
      "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
    ],
  },
  "LibreOffice Calc": {
    variable: "SOFFICE",
    debian: ["libreoffice-calc"],
    commands: ["localc", "soffice"],
    elsewhere: [
      "/Applications/LibreOffice.app/Contents/MacOS/soffice",
      "C:/Program Files/LibreOffice/program/soffice.exe",
    ],
  },
};

export type Program = keyof typeof PROGRAMS;
export const PROGRAM_NAMES = Object.keys(PROGRAMS) as Program[];

const onPath = (command: string) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));

function find(program: Program) {
  const { variable, commands, elsewhere } = PROGRAMS[program];
  const chosen = process.env[variable];
  return (chosen ? [chosen] : [...commands.flatMap(onPath), ...elsewhere]).find((path) => existsSync(path));
}

export function pathOf(program: Program) {
  const path = find(program);
  if (!path)
    throw new Error(`The tests need ${program}. Install it, or set ${PROGRAMS[program].variable} to its path.`);
  return path;
}

/** Installs Debian's package where that needs no password. */
export function installIfMissing(program: Program) {
  if (find(program) || process.getuid?.() !== 0 || !onPath("apt-get").some((path) => existsSync(path))) return;
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
  spawnSync("apt-get", ["update", "-qq"], options);
  spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...PROGRAMS[program].debian], options);
}
