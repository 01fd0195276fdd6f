import { bundleHost } from "../host/server";

export default bundleHost;
