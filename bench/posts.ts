import { readFileSync } from "node:fs"
import { REMARK } from "../harness/sites/blog"
import { IMAGE_PLUGINS, createQueryPage, PLUGIN, Site } from "../harness/sites/site"
import { createCorpus } from "./corpus"
import { formatChange, runPairs, removeSites, countScriptBytes } from "./paired-builds"
import { median, startTable } from "./report"

const POSTS = 100

function createPostsSite(hasPlugin: boolean): Promise<Site> {
  const remark = {
    resolve: "gatsby-transformer-remark",
    options: { plugins: ["gatsby-remark-images", ...(hasPlugin ? [REMARK] : [])] },
  }
  const plugins = [...IMAGE_PLUGINS, remark, ...(hasPlugin ? [PLUGIN] : [])]
  return Site.create({
    "gatsby-config.js": `module.exports = ${JSON.stringify({ plugins })}`,
    "src/pages/{MarkdownRemark.id}.js": createQueryPage(
      "query ($id: String) { markdownRemark(id: { eq: $id }) { html } }",
    ),
  })
}

export async function benchPosts(folder: string | undefined, pairCount: number): Promise<void> {
  const paths = await createCorpus("progressive JPEG", folder)
  const sites = [await createPostsSite(true), await createPostsSite(false)]
  for (let i = 0; i < 2 * POSTS; i++) {
    // Bytes after a JPEG's end give each copy its own digest.
    const bytes = Buffer.concat([readFileSync(paths[i % paths.length]), Buffer.from(`${i}`)])
    const post = i < POSTS && {
      [`images/${i}.md`]: `![](${i}.jpg)\n\nText.\n\n![](${i + POSTS}.jpg)`,
    }
    for (const site of sites) site.write({ [`images/${i}.jpg`]: bytes, ...post })
  }

  const row = startTable(
    `${POSTS} posts of 2 pictures, with the remark entry against without`,
    "Build",
    "Without",
    "Wall time",
    "CPU time",
    "Decodes",
    "JavaScript added",
  )
  for (const cold of [true, false]) {
    const pairs = await runPairs(sites, cold ? pairCount : pairCount * 2, cold)
    row(
      cold ? "Cold" : "Warm",
      `${median(pairs.map(([, plain]) => plain.wall)).toFixed(1)} s`,
      formatChange(pairs, "wall"),
      formatChange(pairs, "cpu"),
      pairs[0][0].decodes,
      `${countScriptBytes(sites[0]) - countScriptBytes(sites[1])} bytes`,
    )
  }
  removeSites(sites)
}
