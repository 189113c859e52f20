import { readdirSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const packages = fileURLToPath(new URL("packages", import.meta.url))

export default defineConfig({
  resolve: { alias: [{ find: /^asksort\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      ...readdirSync(packages).map((name) => ({
        extends: true as const,
        test: { name, include: [`packages/${name}/test/**/*.test.ts`] }
      })),
      { extends: true, test: { name: "docs", include: ["test/**/*.test.ts"] } }
    ]
  }
})
