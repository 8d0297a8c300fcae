import { randomUUID } from "node:crypto"
import { mkdir, readFile, realpath, rename, rm, writeFile } from "node:fs/promises"
import { basename, dirname, join, sep } from "node:path"

/** A path with its links followed, as far as it exists. */
async function realPlace(path: string): Promise<string> {
  return realpath(path).catch(async () => join(await realPlace(dirname(path)), basename(path)))
}

async function replaceFile(path: string, text: string): Promise<void> {
  // An unchanged file keeps its date, so watchers and bundlers stay quiet.
  if ((await readFile(path, "utf8").catch(() => undefined)) === text) return
  const draft = join(dirname(path), `.${randomUUID()}.tmp`)
  try {
    await writeFile(draft, text)
    await rename(draft, path)
  } finally {
    await rm(draft, { force: true })
  }
}

/** Writes each file whole or not at all, and none if one is, or lies within, an input. */
export async function saveFiles(
  directory: string,
  files: Record<string, string>,
  inputs: readonly string[],
): Promise<void> {
  for (const name of Object.keys(files)) {
    const output = await realPlace(join(directory, name))
    for (const input of inputs) {
      if (`${output}${sep}`.startsWith(`${await realPlace(input)}${sep}`)) {
        throw new Error(`Will not write ${output}: ${input} is read as tokens. Write elsewhere.`)
      }
    }
  }
  await mkdir(directory, { recursive: true })
  for (const [name, text] of Object.entries(files)) await replaceFile(join(directory, name), text)
}
