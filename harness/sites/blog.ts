import { IMAGE_PLUGINS, PLUGIN, Site } from "./site"
import type { Files } from "../scratch"

export const REMARK = `${PLUGIN}/remark`

const GATSBY_NODE = `exports.createPages = async ({ actions, getNodesByType, getNode }) => {
  for (const { id, parent } of getNodesByType("MarkdownRemark")) {
    const { name } = getNode(parent)
    actions.createPage({ path: "/" + name, component: require.resolve("./src/post.js"), context: { id }, defer: name === "deferred" })
  }
}`

const POST = `import * as React from "react"
import { graphql } from "gatsby"
export default function Post({ data }) { return <main dangerouslySetInnerHTML={{ __html: data.post.html }} /> }
export const query = graphql\`query ($id: String) { post: markdownRemark(id: { eq: $id }) { html } }\``

/**
 * Each Markdown file in `images` becomes a page, as does each MDX file in `src/pages`. The options
 * of the plugin and of its remark entry are in `options.json` and `entry.json`.
 */
export async function createBlog(
  files: Files,
  options: object = {},
  entry: object = {},
  more = "",
): Promise<Site> {
  const config = `const list = () => [
    { resolve: "gatsby-remark-images", options: { showCaptions: ["title"], maxWidth: 200, srcSetBreakpoints: [200] } },
    "gatsby-remark-copy-linked-files",
    { resolve: "${REMARK}", options: { ...require("./entry.json") } },
  ]
  module.exports = {
    siteMetadata: { siteUrl: "http://localhost" },
    plugins: [
      ...${JSON.stringify(IMAGE_PLUGINS)},
      { resolve: "gatsby-source-filesystem", options: { name: "pages", path: "src/pages" } },
      { resolve: "gatsby-transformer-remark", options: { plugins: list() } },
      { resolve: "gatsby-plugin-mdx", options: { gatsbyRemarkPlugins: list() } },
      { resolve: "${PLUGIN}", options: require("./options.json") },
      ${more}
    ],
  }`
  const own = {
    "gatsby-config.js": config,
    "gatsby-node.js": GATSBY_NODE,
    "src/post.js": POST,
    "entry.json": entry,
  }
  return Site.create({ ...own, ...files }, options)
}

/** The `box-shadow` or `filter` of each element in some HTML that has one, in order. */
export function findShadowsInHtml(html: string): string[] {
  const shadows = /(?<=style="[^"]*)(?:box-shadow:none;filter:|box-shadow:)([^;"]+)/g
  return Array.from(html.matchAll(shadows), ([, shadow]) => shadow)
}

export function drawSvgDisc(color: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 80" width="80"><circle cx="40" cy="40" r="30" fill="${color}"/></svg>`
}
