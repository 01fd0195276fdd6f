// Renders the manual into the site, as pages that need no script and no other server.
const { readFileSync, readdirSync } = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const FOR_DEVELOPERS = ["development.md", "extending.md", "testing.md", "trials.md"];

const read = (...parts) => readFileSync(path.join(ROOT, ...parts), "utf8");

/** The first page borrows three of the README's tables, each known by its first heading, so that the two agree. */
function firstPage() {
  const tables = read("README.md").match(/(?:^\|.*\n)+/gm);
  const tableHeaded = (heading) =>
    tables
      .find((table) => table.startsWith(`| ${heading} |`))
      .replace(/^\| Developers \|.*\n/m, "")
      .replaceAll("](docs/", "](");
  return read("src/help/index.md").replace(/\{\{table (\w+)\}\}/g, (_, heading) => tableHeaded(heading));
}

function markdownPages() {
  const names = readdirSync(path.join(ROOT, "docs")).filter(
    (name) => name.endsWith(".md") && !FOR_DEVELOPERS.includes(name),
  );
  return new Map([["index.md", firstPage()], ...names.map((name) => [name, read("docs", name)])]);
}

/** Adds the anchor that each function's helpUrl points to, where the page first gives its arguments. */
function withAnchors(html, ids) {
  const marked = (text, id) => text.replace(new RegExp(`(?<![\\w.])${id}(?=\\()`), `<b id="${id}">${id}</b>`);
  return ids.reduce(marked, html);
}

/** The files of the help folder, by name. */
async function helpFiles(functionIds) {
  const [{ Marked }, { gfmHeadingId }] = await Promise.all([import("marked"), import("marked-gfm-heading-id")]);
  const pages = markdownPages();
  const files = new Map([["help.css", read("src/help/help.css")]]);
  const marked = new Marked(gfmHeadingId(), {
    renderer: {
      link(token) {
        const [, page, anchor] = /^([^#]*)(.*)/.exec(token.href);
        if (pages.has(page)) token.href = page.replace(/md$/, "html") + anchor;
        // The rest of the repository is not on the site.
        else if (page && !page.startsWith("https:")) return this.parser.parseInline(token.tokens);
        return false;
      },
      image({ href }) {
        files.set(href, readFileSync(path.join(ROOT, "docs", href)));
        return false;
      },
    },
  });
  for (const [name, markdown] of pages) {
    const html = marked.parse(markdown);
    const parts = {
      // The tab's title has more words after the heading, so a closing question mark is dropped.
      title: /<h1.*?>(.*?)\??<\/h1>/.exec(html)[1],
      content: name === "functions.md" ? withAnchors(html, functionIds) : html,
    };
    files.set(
      name.replace(/md$/, "html"),
      read("src/help/page.html").replace(/\{\{(\w+)\}\}/g, (_, part) => parts[part]),
    );
  }
  return files;
}

function helpPages(compiler) {
  compiler.hooks.thisCompilation.tap("helpPages", (compilation) => {
    compilation.hooks.processAssets.tapPromise("helpPages", async (assets) => {
      const { functions } = JSON.parse(assets["functions.json"].source());
      for (const [name, content] of await helpFiles(functions.map(({ id }) => id)))
        compilation.emitAsset(`help/${name}`, new compiler.webpack.sources.RawSource(content));
    });
  });
}

module.exports = { helpPages };
