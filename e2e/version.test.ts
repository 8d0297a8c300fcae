import { readFileSync } from "node:fs"
import { join } from "node:path"
import { run } from "../harness/process"
import { createScratchFolder, ROOT } from "../harness/scratch"
import { PLUGIN } from "../harness/sites/site"

const MANIFESTS = [".", `plugins/${PLUGIN}`, `plugins/${PLUGIN}/remark`].map(
  (path) => `${path}/package.json`,
)
const FILES = [
  ...MANIFESTS,
  "package-lock.json",
  "README.md",
  "CHANGELOG.md",
  "scripts/sync-version.mjs",
]

/** The version in each place that has it. */
function readVersions(folder) {
  const read = (path) => readFileSync(join(folder, path), "utf8")
  const lockfile = JSON.parse(read("package-lock.json"))
  return [
    ...MANIFESTS.map((path) => JSON.parse(read(path)).version),
    lockfile.version,
    lockfile.packages[""].version,
    /smooth-shadow-(\S+)\.tgz/.exec(read("README.md"))[1],
    /^## (\d\S+)/m.exec(read("CHANGELOG.md"))[1],
  ]
}

const [version] = readVersions(ROOT)

async function createCheckout(changelog, releaseTests = "true") {
  const files = Object.fromEntries(FILES.map((path) => [path, readFileSync(path)]))
  const folder = createScratchFolder({ ...files, "CHANGELOG.md": changelog })
  await run(`npm pkg set 'scripts.test:release=${releaseTests}'`, folder)
  await run(
    "git init -q && git config user.name Test && git config user.email test@example.com && git add . && git commit -qm Start",
    folder,
  )
  return folder
}

test("every place has the same version", () => {
  expect(readVersions(ROOT)).toEqual(Array(7).fill(version))
})

test("npm version minor sets the version everywhere, in one commit", async () => {
  const folder = await createCheckout(`## Unreleased\n\n## ${version}\n`)
  await run("npm version minor", folder)
  const [major, minor] = version.split(".").map(Number)
  expect(readVersions(folder)).toEqual(Array(7).fill(`${major}.${minor + 1}.0`))
  expect(await run("git status --porcelain && git rev-list --count HEAD", folder)).toBe("2\n")
})

test("it changes nothing if the changelog has no section for the release", async () => {
  const folder = await createCheckout(`## ${version}\n`)
  expect(await run("! npm version minor", folder)).toMatch(/CHANGELOG\.md has nothing .*Unreleased/)
  expect(await run("git status --porcelain", folder)).toBe("")
})

test("it changes nothing if the tests for a release fail", async () => {
  const folder = await createCheckout(`## Unreleased\n\n## ${version}\n`, "false")
  await run("! npm version minor", folder)
  expect(readVersions(folder)).toEqual(Array(7).fill(version))
})
