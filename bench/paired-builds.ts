import { execFile } from "node:child_process"
import { readdirSync, readFileSync, rmSync } from "node:fs"
import { availableParallelism } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import type { Site } from "../harness/sites/site"
import { median } from "./report"

export interface Run {
  wall: number
  cpu: number
  megabytes: number
  /** Seconds from the first analysis to the last. */
  analysing: number
  decodes: string
}

async function measureGroupMemory(group: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pgid=,rss="])
  const rows = stdout.split("\n").map((line) => line.trim().split(/\s+/).map(Number))
  return rows.reduce((sum, [id, kilobytes]) => sum + (id === group ? kilobytes / 1024 : 0), 0)
}

export async function measureBuild(site: Site, cold: boolean, before: string): Promise<Run> {
  for (const name of cold ? [".cache", "public"] : []) {
    rmSync(join(site.folder, name), { recursive: true, force: true })
  }
  const running = site.start(`${before}TIMEFORMAT='clocks %R %U %S'; time gatsby build`)
  let megabytes = 0
  const sample = async (): Promise<number> =>
    (megabytes = Math.max(await measureGroupMemory(running.pid), megabytes))
  const sampler = setInterval(sample, 500)
  const code = await running.done
  clearInterval(sampler)
  if (code !== 0) throw new Error(`The build failed:\n${running.output()}`)

  const [, wall, user, system] = (/^clocks (\S+) (\S+) (\S+)/m.exec(running.output()) ?? []).map(
    Number,
  )
  const analysing = Number(/ANALYZE_IMAGE jobs - ([\d.]+)s/.exec(running.output())?.[1])
  const { plugin, gatsby } = site.decodes()
  return { wall, cpu: user + system, megabytes, analysing, decodes: `${plugin} + ${gatsby}` }
}

/**
 * Pairs of runs, with the plugin and without. The two run at once, each on half of the cores, so
 * that a busy host slows both alike. They swap halves from pair to pair.
 */
export async function runPairs(sites: Site[], count: number, cold: boolean): Promise<Run[][]> {
  const half = Math.floor(availableParallelism() / 2)
  if (half < 1) throw new Error("Paired builds need two cores.")
  const pairs: Run[][] = []
  for (let i = 0; i < count; i++) {
    const runs = sites.map((site, index) => {
      const first = ((i + index) % 2) * half
      return measureBuild(site, cold, `taskset -pc ${first}-${first + half - 1} $$ && `)
    })
    pairs.push(await Promise.all(runs))
  }
  return pairs
}

export function formatChange(pairs: Run[][], clock: "wall" | "cpu"): string {
  const percents = pairs.map(([ours, plain]) => (ours[clock] / plain[clock] - 1) * 100)
  const signed = (n: number): string => `${n < 0 ? "" : "+"}${n.toFixed(1)}`
  return `${signed(median(percents))}% (${signed(Math.min(...percents))} to ${signed(Math.max(...percents))})`
}

export function countScriptBytes(
  { folder }: Site,
  pack = (bytes: Buffer): Buffer => bytes,
  only = /./,
): number {
  const scripts = readdirSync(join(folder, "public")).filter(
    (name) => name.endsWith(".js") && only.test(name),
  )
  return scripts.reduce(
    (sum, name) => sum + pack(readFileSync(join(folder, "public", name))).length,
    0,
  )
}

export function removeSites(sites: Site[]): void {
  for (const { folder } of sites) rmSync(folder, { recursive: true })
}
