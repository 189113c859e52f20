// Compiles the library packages into dist/, then bundles the command into one file, which starts five times faster.
import { build } from "esbuild"
import { execFileSync } from "node:child_process"
import { chmodSync } from "node:fs"
import { fileURLToPath } from "node:url"

process.chdir(fileURLToPath(new URL("..", import.meta.url)))

const libraries = ["core", "comparators", "runner", "cluster"]
execFileSync(
  process.execPath,
  ["node_modules/typescript/bin/tsc", "-b", ...libraries.map((name) => `packages/${name}`)],
  {
    stdio: "inherit"
  }
)

await build({
  entryPoints: ["packages/cli/src/bin.ts"],
  outfile: "dist/bin.js",
  tsconfig: "tsconfig.base.json",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  // Bundled CommonJS dependencies still call require.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);'
  },
  logLevel: "warning"
})
chmodSync("dist/bin.js", 0o755)
