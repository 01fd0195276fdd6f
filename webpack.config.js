const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const webpack = require("webpack");
const { finishMetadata } = require("./scripts/functionMetadata");
const { helpPages } = require("./scripts/helpPages");
const { checkOldestExcel } = require("./scripts/oldestExcel");

const shared = {
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
      // Sharing the core with this script would add 40 KB of exports to the one that every cell waits for.
      { test: path.join(__dirname, "src/functions/liveSheet.ts"), layer: "reports" },
    ],
  },
  performance: false,
  stats: "errors-warnings",
};

/** The static site that Excel loads. */
const addIn = {
  ...shared,
  name: "add-in",
  entry: { functions: "./src/functions/functions.ts", taskpane: "./src/taskpane/start.ts" },
  // The functions script must load where there is no document to find a public path from.
  output: {
    path: path.join(__dirname, "dist"),
    chunkFilename: "[name].[contenthash:8].js",
    publicPath: "",
    globalObject: "globalThis",
    clean: true,
  },
  optimization: {
    splitChunks: {
      cacheGroups: {
        default: false,
        defaultVendors: false,
        // Apart from the pane, so that Terser drops its unused parts, one of which Safari 13.1 lacks. esbuild keeps them.
        valibot: { test: /[\\/]node_modules[\\/]valibot[\\/]/, name: "valibot", chunks: "async", enforce: true },
      },
    },
    // Terser makes the smallest functions script; esbuild is many times quicker on the large pane.
    minimizer: [
      new TerserPlugin({
        exclude: /^(?:pane|reports)\./,
        // With reduce_funcs, a function that is used once is made anew on every call, which slows a long list by a tenth.
        terserOptions: { ecma: 2020, compress: { passes: 2, reduce_funcs: false } },
      }),
      new TerserPlugin({
        include: /^(?:pane|reports)\./,
        minify: TerserPlugin.esbuildMinify,
        terserOptions: { target: "es2020" },
      }),
    ],
  },
  plugins: [
    new CustomFunctionsMetadataPlugin({
      input: path.join(__dirname, "src/functions/functions.ts"),
      output: "functions.json",
    }),
    finishMetadata,
    helpPages,
    checkOldestExcel,
    new HtmlPlugin({
      filename: "taskpane.html",
      template: "src/taskpane/taskpane.html",
      scriptLoading: "blocking",
      minify: false,
      // A cached script must never meet a newer page.
      hash: true,
    }),
    new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }, "manifest.xml", "src/taskpane/taskpane.css"] }),
  ],
};

/** With its libraries inside, so that the package installs nothing else. */
const command = {
  ...shared,
  name: "command",
  target: "node20",
  entry: { epq: "./src/cli/main.ts" },
  output: { path: path.join(__dirname, "lib"), clean: true },
  optimization: { minimize: false },
  plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
};

module.exports = [addIn, command];
