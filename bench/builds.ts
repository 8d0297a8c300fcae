import { readFileSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { IMAGE_PLUGINS, createQueryPage, Site } from "../harness/sites/site"
import { RECOMMENDED_DEFAULTS } from "../src/demo-options"
import { createCorpus, type Format } from "./corpus"
import {
  formatChange,
  measureBuild,
  runPairs,
  removeSites,
  countScriptBytes,
  type Run,
} from "./paired-builds"
import { median, startTable } from "./report"

const JPEGS: Format[] = ["progressive JPEG", "baseline JPEG"]
const FIELD = "smoothShadow { style { boxShadow filter } }"

/** With the field, this is the README's page for many pictures. */
function writeGallery(args: string, field = ""): string {
  return `import * as React from "react"
import { graphql } from "gatsby"
import { GatsbyImage } from "gatsby-plugin-image"
${field && 'import { getShadowStyle } from "gatsby-plugin-smooth-shadow/style"'}
export default function Page({ data }) {
  return data.allImageSharp.nodes.map((node, i) => (
    <GatsbyImage key={i} image={node.gatsbyImageData} ${field && "style={getShadowStyle(node)}"} alt="" />
  ))
}
export const query = graphql\`{ allImageSharp { nodes { gatsbyImageData(${args}) ${field} } } }\``
}

function createPageWriter(fields: string): (field: string) => string {
  return (field) => createQueryPage(`{ allImageSharp { nodes { ${fields} ${field} } } }`)
}

/** Two sites that are alike but for the plugin, and for the field that `writePage` is given. */
async function createSitePair(
  paths: string[],
  count: number,
  writePage: (field: string) => string,
  options: object = {},
): Promise<Site[]> {
  const sites = [
    await Site.create({ "src/pages/index.js": writePage(FIELD) }, options),
    await Site.create({
      "src/pages/index.js": writePage(""),
      "gatsby-config.js": `module.exports = ${JSON.stringify({ plugins: IMAGE_PLUGINS })}`,
    }),
  ]
  for (let i = 0; i < count; i++) {
    // Bytes after a JPEG's end give each copy its own digest, so each is decoded.
    const bytes = Buffer.concat([readFileSync(paths[i % paths.length]), Buffer.from(`${i}`)])
    for (const site of sites) site.write({ [`images/${i}.jpg`]: bytes })
  }
  return sites
}

export async function benchBuilds(folder: string | undefined, pairCount: number): Promise<void> {
  const row = startTable(
    "A build of 200 progressive JPEGs, by the README against without the plugin",
    "Build",
    "Without",
    "Wall time",
    "CPU time",
    "Decodes with",
    "Decodes without",
    "JavaScript added",
  )
  const upright = await createCorpus("progressive JPEG", folder)
  const cases: [name: string, paths: string[], args: string][] = [
    ["whole", upright, "width: 600"],
    ["cropped", upright, "width: 600, aspectRatio: 1.5"],
    ["turned by EXIF", await createCorpus("progressive JPEG", folder, 6), "width: 600"],
  ]
  for (const [name, paths, args] of cases) {
    const sites = await createSitePair(paths, 200, (field) => writeGallery(args, field), {
      defaults: RECOMMENDED_DEFAULTS,
    })
    for (const cold of [true, false]) {
      const pairs = await runPairs(sites, cold ? pairCount : pairCount * 2, cold)
      row(
        `${cold ? "Cold" : "Warm"}, ${name}`,
        `${median(pairs.map(([, plain]) => plain.wall)).toFixed(1)} s`,
        formatChange(pairs, "wall"),
        formatChange(pairs, "cpu"),
        ...pairs[0].map((run) => run.decodes),
        `${countScriptBytes(sites[0]) - countScriptBytes(sites[1])} bytes`,
      )
    }
    removeSites(sites)
  }
}

export async function benchResponsive(
  folder: string | undefined,
  pairCount: number,
): Promise<void> {
  const row = startTable(
    "A cold build of 100 progressive JPEGs, with source: OVERALL and responsive against the bare field",
    "Bare",
    "Wall time",
    "CPU time",
    "Page data that responsive adds an image, gzipped",
  )
  const writePage = (field: string): string =>
    createPageWriter("gatsbyImageData(width: 800)")(field || FIELD)
  const writeField = (args: string): string => FIELD.replace(" ", `(${args}) `)
  const sites = await createSitePair(await createCorpus(JPEGS[0], folder), 100, writePage)
  sites[0].write({
    "src/pages/index.js": writePage(writeField("source: OVERALL, responsive: true")),
  })
  sites[1].write({ "gatsby-config.js": sites[0].read("gatsby-config.js") })
  const pairs = await runPairs(sites, pairCount, true)

  sites[1].write({ "src/pages/index.js": writePage(writeField("source: OVERALL, width: 800")) })
  await sites[1].build()
  const [responsive, fixed] = sites.map((site) => gzipSync(JSON.stringify(site.data())).length)
  row(
    `${median(pairs.map(([, bare]) => bare.wall)).toFixed(1)} s`,
    formatChange(pairs, "wall"),
    formatChange(pairs, "cpu"),
    `${((responsive - fixed) / 100).toFixed(1)} bytes`,
  )
  removeSites(sites)
}

export async function benchAuto(folder: string | undefined, pairCount: number): Promise<void> {
  const row = startTable(
    "A build of 200 progressive JPEGs, with auto against without the plugin",
    "Build",
    "Without",
    "Wall time",
    "CPU time",
    "Decodes with",
    "Decodes without",
    "Script added, gzipped",
    "Page data added an image",
  )
  const paths = await createCorpus("progressive JPEG", folder)
  const sites = await createSitePair(paths, 200, () => writeGallery("width: 800"), { auto: true })
  const added = (size: (site: Site) => number): number => size(sites[0]) - size(sites[1])
  for (const cold of [true, false]) {
    const pairs = await runPairs(sites, cold ? pairCount : pairCount * 5, cold)
    row(
      cold ? "Cold" : "Warm",
      `${median(pairs.map(([, plain]) => plain.wall)).toFixed(1)} s`,
      formatChange(pairs, "wall"),
      formatChange(pairs, "cpu"),
      ...pairs[0].map((run) => run.decodes),
      `${added((site) => countScriptBytes(site, gzipSync))} bytes`,
      `${(added((site) => JSON.stringify(site.data()).length) / 200).toFixed(0)} bytes`,
    )
  }
  removeSites(sites)
}

export async function benchScale(folder: string | undefined, pairCount: number): Promise<void> {
  const row = startTable(
    "Cold builds that ask for the field alone, under ulimit -n 256",
    "Images",
    "ms an image",
    "Peak MB without",
    "MB more with the field",
  )
  for (const format of JPEGS) {
    const paths = await createCorpus(format, folder)
    for (const count of [200, 2000]) {
      const sites = await createSitePair(paths, count, createPageWriter("id"))
      const pairs: Run[][] = []
      const run = (site: Site): Promise<Run> => measureBuild(site, true, "ulimit -n 256 && ")
      while (pairs.length < pairCount) pairs.push([await run(sites[0]), await run(sites[1])])
      row(
        `${count}, ${format}`,
        median(pairs.map(([ours]) => (ours.analysing * 1000) / count)).toFixed(1),
        median(pairs.map(([, plain]) => plain.megabytes)).toFixed(0),
        median(pairs.map(([ours, plain]) => ours.megabytes - plain.megabytes)).toFixed(0),
      )
      removeSites(sites)
    }
  }
}
