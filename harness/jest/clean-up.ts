import { rmSync } from "node:fs"
import { SCRATCH } from "../scratch"

export default function cleanUp(): void {
  if (!process.env.KEEP_SITES) rmSync(SCRATCH, { recursive: true, force: true })
}
