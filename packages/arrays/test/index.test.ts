import { build } from "esbuild"
import { fileURLToPath } from "node:url"
import { runInNewContext } from "node:vm"
import { expect, it } from "vitest"

const bundle = (contents, options) =>
  build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("../src", import.meta.url)) },
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "silent",
    ...options
  })

it.each([false, true])("bundles for a browser, imports nothing, and runs without Node (minify: %s)", async (minify) => {
  const { outputFiles, warnings, metafile } = await bundle(
    `import * as Arrays from "./index.ts"
     const long = new Int32Array(200_000).map((_, index) => -index)
     report(Arrays.parallelQuickSort(long, { threads: 2 }).then(() => [Arrays.sort([2, 3, 1]).join(), long[0]]))`,
    { minify, define: { "import.meta.url": '"https://example.test/app.js"' } }
  )
  expect(warnings).toEqual([])
  expect(Object.keys(metafile.inputs).filter((path) => path.includes("node_modules"))).toEqual([])
  expect(Object.values(metafile.outputs)[0].imports).toEqual([])
  expect(await new Promise((report) => runInNewContext(outputFiles[0].text, { report }))).toEqual(["1,2,3", -199_999])
})

it("leaves the threads out of a bundle that doesn't use them", async () => {
  const { outputFiles } = await bundle(`export { sort, quickSort, binarySearchBy } from "./index.ts"`)
  expect(outputFiles[0].text).not.toMatch(/node:|import\(|import\.meta/)
})
