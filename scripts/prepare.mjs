// Builds when npm packs the project or installs it from git.
import { execSync } from "node:child_process"
import { existsSync } from "node:fs"

// pnpm runs this on every set-up, where the script that asked for the set-up builds for itself.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  // A global install from git, or a pack in a fresh clone, comes without the build tools.
  if (!existsSync("node_modules/esbuild")) {
    execSync("npm install --global=false --prefix . --include=dev --ignore-scripts --no-package-lock --dry-run=false", {
      stdio: ["ignore", process.stderr, process.stderr]
    })
  }
  await import("./build.mjs")
}
