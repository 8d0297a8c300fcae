// Writes the tarball of `npm pack` from a fresh clone. It builds in a temporary folder, with only
// the packages that the plugin's build needs. This file is JavaScript because nothing is installed yet.
import { execSync } from "node:child_process"
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"

const ROOT = join(dirname(fileURLToPath(import.meta.url)), "..")

const SOURCES = [
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  "LICENSE",
  "README.md",
  "docs",
  "package-lock.json",
  "plugins",
  "scripts/build-plugin.ts",
  "tsconfig.json",
]

/** The development dependencies that the build uses. The lockfile gives their versions. */
const BUILD_TOOLS = /^(esbuild|tsx|typescript|sharp|@types\/(culori|node|react))$/

/** Node's `cpSync` fails on Windows under a path with letters outside ASCII, such as `C:\Users\José`. */
function copy(from, to) {
  mkdirSync(dirname(to), { recursive: true })
  if (!statSync(from).isDirectory()) return copyFileSync(from, to)
  for (const name of readdirSync(from)) copy(join(from, name), join(to, name))
}

const manifest = readFileSync(join(ROOT, "package.json"), "utf8")
const { name, dependencies, devDependencies } = JSON.parse(manifest)
const tools = Object.entries(devDependencies).filter(([tool]) => BUILD_TOOLS.test(tool))

const folder = mkdtempSync(join(tmpdir(), `${name}-`))
try {
  for (const path of SOURCES) copy(join(ROOT, path), join(folder, path))
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ name, dependencies: { ...dependencies, ...Object.fromEntries(tools) } }),
  )
  const options = { cwd: folder, stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" }
  console.log(execSync("npm install --ignore-scripts --no-audit --no-fund", options).trim())

  writeFileSync(join(folder, "package.json"), manifest)
  const output = execSync("npm pack --loglevel error --ignore-scripts=false", options)
  const tarball = output.trim().split("\n").pop()
  copy(join(folder, tarball), join(ROOT, tarball))
  console.log(`Wrote ${join(ROOT, tarball)}`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
