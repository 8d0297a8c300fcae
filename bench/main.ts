import { cpus } from "node:os"
import { parseArgs } from "node:util"
import cleanUp from "../harness/jest/clean-up"
import packOnce from "../harness/sites/tarball"
import { benchAdapt } from "./adapt"
import { benchAnalysis } from "./analysis"
import { benchAuto, benchBuilds, benchResponsive, benchScale } from "./builds"
import { benchCrops } from "./crops"
import { benchFilters } from "./filters"
import { benchImports } from "./imports"
import { benchLabels } from "./labels"
import { benchLight } from "./light"
import { benchLimits } from "./limits"
import { benchLoad } from "./load"
import { benchPlain } from "./plain"
import { benchPosts } from "./posts"
import { benchQuiet } from "./quiet"
import { benchRaster } from "./raster"
import { benchRemote } from "./remote"
import { benchScriptSize } from "./script-size"
import { benchShadow } from "./shadow"

const PARTS: Record<string, (folder: string | undefined, pairs: number) => Promise<void>> = {
  analysis: benchAnalysis,
  crops: benchCrops,
  labels: benchLabels,
  shadow: benchShadow,
  filters: benchFilters,
  raster: benchRaster,
  imports: benchImports,
  light: benchLight,
  limits: benchLimits,
  builds: benchBuilds,
  responsive: benchResponsive,
  auto: benchAuto,
  size: benchScriptSize,
  adapt: benchAdapt,
  quiet: benchQuiet,
  plain: benchPlain,
  load: benchLoad,
  posts: benchPosts,
  remote: benchRemote,
  scale: benchScale,
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: "string" }, pairs: { type: "string", default: "2" } },
  })
  const names = values.only?.split(",") ?? Object.keys(PARTS)
  const pairs = Number(values.pairs)
  if (!names.every((name) => name in PARTS) || !(pairs >= 1)) {
    throw new Error(`Usage: npm run bench -- [folder] [--only ${Object.keys(PARTS)}] [--pairs 2]`)
  }
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`)
  await packOnce()
  for (const name of names) await PARTS[name](positionals[0], pairs)
}

void main().finally(cleanUp)
