import { bundleHost, serveHost } from "../host/server";

/** One server for all of Jest's workers. It ends with Jest. */
export default async function setup() {
  await bundleHost();
  const server = await serveHost(0, { cached: true });
  server.unref();
  process.env.HOST_URL = server.url;
}
