import { cpSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { run, type Env } from "../process"
import { ROOT, createScratchFolder } from "../scratch"

/** With sharp 0.33 or later, Gatsby's engine is bundled without its libvips. */
export const LIBVIPS = {
  LD_LIBRARY_PATH: join(ROOT, `node_modules/@img/sharp-libvips-linux-${process.arch}/lib`),
}

export const DEFER = "export async function config() { return () => ({ defer: true }) }"
export const SERVE = "export async function getServerData() { return {} }"

/** What Gatsby tells an adapter to deploy with its function. */
const DEPLOYED = [".cache/data/datastore", ".cache/page-ssr", ".cache/query-engine"]

const REQUEST = `const engine = require("./.cache/page-ssr/lambda.js")
  const server = require("http").createServer((request, response) => {
    response.status = (code) => Object.assign(response, { statusCode: code })
    response.send = (body) => response.end(body)
    response.json = (body) => response.end(JSON.stringify(body))
    return (engine.default ?? engine)(request, response)
  }).listen(0, "127.0.0.1", async () => {
    const results = []
    for (const page of process.argv.slice(2)) {
      const url = "http://127.0.0.1:" + server.address().port + "/page-data/" + page + "/page-data.json"
      results.push((await (await fetch(url)).json()).result.data)
    }
    require("fs").writeFileSync("results.json", JSON.stringify(results))
    process.exit()
  })`

/**
 * The data of pages, from Gatsby's own function in a folder that holds only what an adapter deploys.
 * The site's `sources` are deleted first, because nodes know them by absolute path.
 */
export async function fetchDeployedData(
  site: string,
  sources: string[],
  pages: string[],
  env: Env = LIBVIPS,
): Promise<{ data: unknown[]; output: string }> {
  const folder = createScratchFolder({ "request.cjs": REQUEST }, tmpdir())
  try {
    for (const path of DEPLOYED) cpSync(join(site, path), join(folder, path), { recursive: true })
    for (const path of [...sources, ".cache"]) rmSync(join(site, path), { recursive: true })
    // An adapter adds the few packages that the function's own entry imports.
    const NODE_PATH = [site, ROOT].map((path) => join(path, "node_modules")).join(delimiter)
    const output = await run(`node request.cjs ${pages.join(" ")}`, folder, {
      ...env,
      NODE_PATH,
      TMPDIR: folder,
    })
    return { data: JSON.parse(await run("cat results.json", folder)) as unknown[], output }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
