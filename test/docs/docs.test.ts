import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { metadata } from "../support/builtFunctions";
import { PAGES } from "./pages";

test("every function is documented with the arguments it has", () => {
  const { text } = PAGES.find(({ name }) => name === "docs/functions.md")!;
  const shown = ({ name, optional, repeating }: any) => (repeating ? "…" : optional ? `[${name}]` : name);
  const signatures = metadata.functions.map(({ id, parameters }: any) => `${id}(${parameters.map(shown).join(", ")})`);
  expect(signatures.filter((signature: string) => !text.includes(signature))).toEqual([]);
});

test("every link and picture leads somewhere", () => {
  const anchorsOf = (path: string) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replace(/ /g, "-"),
    );
  const links = PAGES.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)].map(([, file, anchor]) => ({
      target: file ? join(dirname(path), file) : path,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(
    links.filter(({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))),
  ).toEqual([]);
});
