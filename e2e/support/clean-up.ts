import { rmSync } from "node:fs"
import { join } from "node:path"
import { ROOT } from "./scratch"

export default function cleanUp(): void {
  if (!process.env.KEEP_SITES) rmSync(join(ROOT, ".sites"), { recursive: true, force: true })
}
