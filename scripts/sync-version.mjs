// `npm version` runs this after it has changed package.json and the lockfile, and before it commits.
import { execFileSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"

const { name, version } = JSON.parse(readFileSync("package.json", "utf8"))

const MANIFEST = [/"version": "[^"]+"/, `"version": "${version}"`]

/** For each file, the text that holds the version, and what replaces it. */
const PLACES = {
  [`plugins/${name}/package.json`]: MANIFEST,
  [`plugins/${name}/remark/package.json`]: MANIFEST,
  "README.md": [new RegExp(`${name}-\\S+\\.tgz`), `${name}-${version}.tgz`],
  "CHANGELOG.md": [/^## Unreleased$/m, `## ${version}`],
}

// Every file is checked before any is written.
const texts = Object.entries(PLACES).map(([path, [pattern, replacement]]) => {
  const text = readFileSync(path, "utf8")
  if (pattern.test(text)) return [path, text.replace(pattern, replacement)]
  console.error(`${path} has nothing that matches ${pattern}, so no release was made.`)
  process.exit(1)
})

// npm also runs this as `preversion`, with --check, so that a refusal leaves every file as it was.
if (!process.argv.includes("--check")) {
  for (const [path, text] of texts) writeFileSync(path, text)
  execFileSync("git", ["add", ...Object.keys(PLACES)])
}
