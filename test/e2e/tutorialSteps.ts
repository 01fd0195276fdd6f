import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Session, eventually } from "./session";

/** The text of each numbered step of the tutorial, by its title. */
const SECTIONS = new Map(
  readFileSync(join(__dirname, "../../docs/tutorial.md"), "utf8")
    .split(/^## /m)
    .flatMap((section) => {
      const title = /^\d+\. (.*)/.exec(section)?.[1];
      return title ? [[title, section] as const] : [];
    }),
);

const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, part]) => part);

async function typeTable(s: Session, text: string) {
  const [, firstRow, table] = /<!-- cells A(\d+) -->\n((?:\|.*\n)+)/.exec(text)!;
  for (const [index, row] of table.trim().split("\n").toSpliced(1, 1).entries()) {
    const [label, value] = found(row, /\| ([^|]+) /g);
    await s.type("Sheet1", `A${Number(firstRow) + index}`, label);
    await s.type("Sheet1", `B${Number(firstRow) + index}`, value);
  }
}

const shows = (s: Session, address: string, isRight: (value: any) => boolean) =>
  eventually(
    () => s.host.values("Sheet1", address),
    ([[value]]) => isRight(value),
  );

/** What the reader does at each step. The figures and the formula to type come from the step's own text. */
const ACTIONS: Record<string, (s: Session, text: string) => Promise<unknown>> = {
  "Open EPQ": (s) => s.page.getByText("Sheet1", { exact: true }).click(),
  "Type your figures": typeTable,
  async "Get an answer"(s) {
    await s.host.select("Sheet1", "A1:B7");
    await s.press("Use selection");
    await s.see("Read from Sheet1, A1:B7");
  },
  async "Read the plan and its status"(s) {
    await s.view("Plan");
    await s.pane.getByText("Proven best:").scrollIntoViewIfNeeded();
  },
  async "Add a figure that EPQ does not know"(s, text) {
    await s.view("Inputs");
    await typeTable(s, text);
    await s.press("Include it");
    await s.see("To check: 1");
  },
  "Answer EPQ's question": (s) =>
    s.pane.getByRole("combobox", { name: "Store holds" }).first().selectOption({ label: "Stock limit" }),
  async "Try a what-if"(s) {
    await s.view("Sweep");
    await s.choose("First input", "Changeover cost");
    await s.fill("From", "100");
    await s.fill("To", "400");
    await s.fill("Points", "4");
    await s.see("From 300 to 400: limited by stock limit.");
  },
  async "Put the answer in a cell"(s, text) {
    await s.type("Sheet1", "A11", found(text, /`(=.+?)`/g)[0]);
    await shows(s, "A11", (lot) => lot > 3093.4 && lot < 3093.5);
    await s.view("Inputs");
    await s.host.select("Sheet1", "D1");
    await s.press("Insert formula");
    await s.see(found(text, /`(=.+?)`/g)[1]);
    await shows(s, "E2", (lot) => lot === 2500);
    await shows(s, "E13", (status) => status === "proven best");
  },
  async "Write a sheet to forward"(s) {
    await s.view("Plan");
    await s.write();
  },
};

/** Each step acts, then waits until the pane shows every sentence that the step quotes. */
export const TUTORIAL = [...SECTIONS].map(([title, text]) => ({
  title,
  quotes: found(text, /^> (.*)/gm),
  picture: found(text, /\(images\/(.*?)\.png\)/g).at(0),
  async follow(s: Session) {
    await ACTIONS[title](s, text);
    for (const quote of this.quotes) await s.see(quote);
  },
}));
