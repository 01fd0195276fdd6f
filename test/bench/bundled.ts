import { buildSync } from "esbuild";
import { join } from "node:path";

/** Bundled as the add-in is, two folders deep like its source so that relative paths hold. */
export function bundled(entry: string, name: string) {
  const outfile = join(__dirname, `../../.cache/bench/${name}.cjs`);
  buildSync({ entryPoints: [join(__dirname, entry)], bundle: true, platform: "node", outfile });
  return outfile;
}
