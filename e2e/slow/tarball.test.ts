import { readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { run } from "../../harness/process"
import { ROOT, createScratchFolder } from "../../harness/scratch"
import { getTarball } from "../../harness/sites/tarball"

test("npm run tarball needs no install, adds under 100 packages, and writes what npm pack writes", async () => {
  // Outside the repository, so that it can borrow none of its packages.
  const clone = createScratchFolder({}, tmpdir())
  try {
    await run(`git ls-files -z | tar c --null -T - | tar x -C '${clone}'`, ROOT)
    const output = await run("npm run tarball", clone)
    expect(Number(/added (\d+) packages/.exec(output)[1])).toBeLessThan(100)
    const tarball = readFileSync(join(clone, basename(getTarball())))
    expect(tarball.equals(readFileSync(getTarball()))).toBe(true)
  } finally {
    rmSync(clone, { recursive: true })
  }
})
