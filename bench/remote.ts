import { readFileSync } from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { differenceEuclidean } from "culori"
import sharp from "sharp"
import { resizeLikeCdn, startHost, type Host } from "../harness/cms/image-host"
import { ROOT } from "../harness/scratch"
import { createQueryPage, Site } from "../harness/sites/site"
import { smoothShadow } from "../plugins/gatsby-plugin-smooth-shadow/src"
import { analyzeImage } from "../plugins/gatsby-plugin-smooth-shadow/src/image"
import { createCorpus, listImages } from "./corpus"
import { measureBuild, removeSites } from "./paired-builds"
import { startTable } from "./report"

const ASSETS = 500
const WAIT_MS = 100
const SMALL = new URL("https://127.0.0.1/?w=200&h=200")

const PAGES = {
  "One page": (field: string) => ({
    "src/pages/index.js": createQueryPage(`{ allAsset { nodes { id ${field} } } }`),
  }),
  "A page each": (field: string) => ({
    "src/pages/{Asset.id}.js": createQueryPage(
      `query ($id: String) { asset(id: { eq: $id }) { id ${field} } }`,
    ),
  }),
}

function writeSourcePlugin(host: Host, hasRenditions: boolean): string {
  return `exports.createSchemaCustomization = ({ actions }) => actions.createTypes("type Asset implements Node & RemoteFile @dontInfer { id: ID! }")
    exports.sourceNodes = ({ actions }) => { for (let i = 0; i < ${ASSETS}; i++) {
      const url = "https://${host.address}/" + i
      const placeholderUrl = ${hasRenditions} ? url + "?w=%width%&h=%height%" : null
      actions.createNode({ id: "a" + i, url, placeholderUrl, mimeType: "image/jpeg", internal: { type: "Asset", contentDigest: "1" } })
    } }`
}

async function benchTints(folder: string): Promise<void> {
  const row = startTable(
    "Tints from a 200px rendition, against the file's own",
    "Source",
    "Within 0.05 in OKLab",
  )
  const pairs = []
  for (const path of listImages(folder)) {
    pairs.push([
      await analyzeImage(path),
      await analyzeImage(await resizeLikeCdn(readFileSync(path), SMALL)),
    ])
  }
  for (const source of ["dominant", "vibrant"] as const) {
    const near = pairs.filter((pair) => {
      const [own, small] = pair.map((colors) => smoothShadow(colors, { source }).color)
      return differenceEuclidean("oklab")(own, small) <= 0.05
    })
    row(source, `${near.length} of ${pairs.length}`)
  }
}

export async function benchRemote(folder: string | undefined): Promise<void> {
  await benchTints(folder ?? `${ROOT}/src/images`)
  const files = (await createCorpus("baseline JPEG", folder)).map((path) => readFileSync(path))
  const small = await Promise.all(files.map((bytes) => resizeLikeCdn(bytes, SMALL)))
  const large = await Promise.all(
    files.map((bytes) => sharp(bytes).resize(4800).jpeg({ quality: 95 }).toBuffer()),
  )
  const host = await startHost()
  let served = small
  for (let i = 0; i < ASSETS; i++) {
    host.routes[`/${i}`] = (response) =>
      sleep(WAIT_MS).then(() => response.end(served[i % served.length]))
  }

  const row = startTable(
    `Cold builds of ${ASSETS} assets, with the field against without`,
    "Pages",
    "Fetched",
    "Without",
    "Seconds more",
    "MB more",
    "Requests",
  )
  const cases = [
    ["One page", small],
    ["A page each", small],
    ["One page", files],
    ["One page", large],
  ] as const
  for (const [pages, bodies] of cases) {
    served = bodies
    const runs = []
    for (const field of ["smoothShadow { style { boxShadow filter } }", ""]) {
      const site = await Site.create(
        { "gatsby-node.js": writeSourcePlugin(host, bodies === small), ...PAGES[pages](field) },
        {},
        [],
      )
      if (!field) site.write({ "gatsby-config.js": "module.exports = {}" })
      runs.push(
        await measureBuild(
          site,
          true,
          `export NODE_EXTRA_CA_CERTS='${host.env.NODE_EXTRA_CA_CERTS}'; `,
        ),
      )
      removeSites([site])
    }
    const [ours, plain] = runs
    const kilobytes = bodies.reduce((sum, { length }) => sum + length, 0) / bodies.length / 1000
    row(
      pages,
      `${kilobytes.toFixed(0)} kB each`,
      `${plain.wall.toFixed(1)} s`,
      (ours.wall - plain.wall).toFixed(1),
      (ours.megabytes - plain.megabytes).toFixed(0),
      host.takeRequests().length,
    )
  }
  host.close()
}
