import { join } from "node:path"
import { run } from "../process"
import { ROOT, createScratchFolder } from "../scratch"

/** Packs a checkout whose plugin is built already. Returns the tarball's path. */
export async function pack(checkout: string): Promise<string> {
  const folder = createScratchFolder()
  const output = await run(
    `npm pack --silent --ignore-scripts --pack-destination '${folder}'`,
    checkout,
  )
  return join(folder, output.trim().split("\n").pop() ?? "")
}

/** Must finish before any test starts: npm 10 rebuilds `dist` when it packs, even with `--ignore-scripts`. */
export default async function packOnce(): Promise<void> {
  process.env.PLUGIN_TARBALL ??= await pack(ROOT)
}

export function getTarball(): string {
  if (!process.env.PLUGIN_TARBALL) throw new Error("Call packOnce() before creating a site.")
  return process.env.PLUGIN_TARBALL
}
