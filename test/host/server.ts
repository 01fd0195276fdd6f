import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { BUNDLE, ROOT } from "./bundle";

export { bundleHost } from "./bundle";

const HOSTED_OFFICE_JS = /<script src="https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/office\.js"><\/script>/;

/**
 * Serves the stand-in and the built add-in on loopback. The add-in's files are served as built, but for the address of the help and one tag:
 * Office.js comes from Microsoft's npm package instead of Microsoft's server, after the bridge that Excel would give it.
 * With `cached` the browser keeps the files and their compiled code, and so misses a later build.
 */
export async function serveHost(port = 0, { cached = false } = {}) {
  const caching = cached ? { maxAge: 3600, immutable: true } : { dev: true };
  const folders = Object.entries({
    "/addin": sirv(join(ROOT, "dist"), caching),
    "/office": sirv(join(ROOT, "node_modules/@microsoft/office-js/dist"), caching),
    "": sirv(BUNDLE, caching),
  });
  const server = createServer((request, response) => {
    response.setHeader("Content-Security-Policy", "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:");
    const url = request.url ?? "/";
    if (url.startsWith("/addin/taskpane.html")) {
      const local = '<script>parent.host.connect(window)</script><script src="/office/office.js"></script>';
      response
        .setHeader("Content-Type", "text/html")
        .end(readFileSync(join(ROOT, "dist/taskpane.html"), "utf8").replace(HOSTED_OFFICE_JS, local));
      return;
    }
    if (url === "/addin/functions.json") {
      const built = readFileSync(join(ROOT, "dist/functions.json"), "utf8");
      response.end(built.replaceAll("https://localhost:3000/", `http://${request.headers.host}/addin/`));
      return;
    }
    const [prefix, files] = folders.find(([folder]) => url.startsWith(`${folder}/`)) ?? folders[2];
    request.url = url.slice(prefix.length);
    files(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    /** Lets the process end while the server runs. */
    unref: () => void server.unref().on("connection", (socket) => socket.unref()),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
