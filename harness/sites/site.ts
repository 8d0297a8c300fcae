import { readFileSync } from "node:fs"
import { join } from "node:path"
import { run, start, type Env, type Running } from "../process"
import { ROOT, createScratchFolder, writeFiles, type Files } from "../scratch"
import { getTarball } from "./tarball"

export const PLUGIN = "gatsby-plugin-smooth-shadow"

export const IMAGE_PLUGINS: (string | object)[] = [
  "gatsby-plugin-image",
  "gatsby-plugin-sharp",
  "gatsby-transformer-sharp",
  { resolve: "gatsby-source-filesystem", options: { name: "images", path: "images" } },
]

/** Unpacks the plugin's tarball in a folder's node_modules, in the place of any that is there. */
export async function installPlugin(folder: string, tarball = getTarball()): Promise<void> {
  const target = `node_modules/${PLUGIN}`
  await run(
    `rm -rf ${target} && mkdir -p ${target} && tar xzf '${tarball}' -C ${target} --strip-components 1`,
    folder,
  )
}

/** A folder with the plugin installed. Other packages are the repository's. */
export async function createPluginFolder(files: Files = {}): Promise<string> {
  const folder = createScratchFolder({
    "package.json": { dependencies: { gatsby: "5" } },
    ...files,
  })
  await installPlugin(folder)
  return folder
}

/** A page that prints the result of its query. */
export function createQueryPage(query: string, more = ""): string {
  return `import * as React from "react"
import { graphql } from "gatsby"
export default function Page({ data }) { return <pre>{JSON.stringify(data)}</pre> }
export const query = graphql\`${query}\`
${more}`
}

export function readFixture(name: string): Buffer {
  return readFileSync(join(ROOT, "e2e/fixtures/images", name))
}

export function readDemoPicture(name: string): Buffer {
  return readFileSync(join(ROOT, "src/images", name))
}

export class Site {
  constructor(readonly folder: string) {}

  /** The options are read from a file, because editing gatsby-config would clear the cache. */
  static async create(files: Files, options: object = {}, others = IMAGE_PLUGINS): Promise<Site> {
    const config = `module.exports = {
      plugins: [...${JSON.stringify(others)}, { resolve: "${PLUGIN}", options: require("./options.json") }],
    }`
    return new Site(
      await createPluginFolder({ "gatsby-config.js": config, "options.json": options, ...files }),
    )
  }

  write(files: Files): void {
    writeFiles(this.folder, files)
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), "utf8")
  }

  /** Starts a command that has `gatsby` on its path, and counts its decodes from zero. */
  start(command: string, env: Env = {}): Running {
    this.write({ "decodes.log": "" })
    return start(command, this.folder, {
      PATH: `${join(ROOT, "node_modules/.bin")}:${process.env.PATH}`,
      NODE_OPTIONS: `--require "${join(__dirname, "decode-probe.cjs")}"`,
      DECODE_LOG: join(this.folder, "decodes.log"),
      ...env,
    })
  }

  /** The output of a build, which must end with this exit code. */
  async build(env: Env = {}, expectedCode = 0): Promise<string> {
    const running = this.start("gatsby build", env)
    const code = await running.done
    if (code !== expectedCode)
      throw new Error(`The build exited with ${code}:\n${running.output()}`)
    return running.output()
  }

  decodes(): { plugin: number; gatsby: number } {
    const owners = this.read("decodes.log").split("\n")
    const count = (owner: string): number => owners.filter((line) => line === owner).length
    return { plugin: count("plugin"), gatsby: count("gatsby") }
  }

  data(page = "index"): unknown {
    return JSON.parse(this.read(`public/page-data/${page}/page-data.json`)).result.data
  }
}
