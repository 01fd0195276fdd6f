/** `epq serve` and `epq deploy` replace this address, as they do in the manifest. */
const HELP = "https://localhost:3000/help/functions.html";

/**
 * Adds allowErrorForDataTypeAny, which the generator cannot emit: without it, one error cell fails a whole product list
 * with no explanation. Drops the generator's flag for data types, with which a formatted number may arrive as an
 * object.
 */
function finished({ functions, enums }) {
  return {
    allowErrorForDataTypeAny: true,
    functions: functions.map((each) => ({ ...each, helpUrl: `${HELP}#${each.id}` })),
    ...(enums?.length > 0 && { enums }),
  };
}

function finishMetadata(compiler) {
  compiler.hooks.thisCompilation.tap("finishMetadata", (compilation) => {
    compilation.hooks.processAssets.tap("finishMetadata", (assets) => {
      const metadata = finished(JSON.parse(assets["functions.json"].source()));
      const { RawSource } = compiler.webpack.sources;
      compilation.updateAsset("functions.json", new RawSource(JSON.stringify(metadata, null, 2)));
    });
  });
}

module.exports = { finishMetadata, finished };
