import { readFileSync } from "node:fs"
import { resolve } from "node:path"
import type { GatsbyNode, Node } from "gatsby"
import { presets, smoothShadow, type ImageColors } from "gatsby-plugin-smooth-shadow"
import { analyzeImage } from "gatsby-plugin-smooth-shadow/image"
import { FIELD_OPTIONS } from "./src/demo-options"
import { descriptions } from "./src/descriptions"

/** A plain file name gives a plain address. Any other gets a digest, so that no two collide. */
function createSlug(path: string, digest: string): string {
  const words = path.toLowerCase().match(/[a-z\d]+/g) ?? []
  return (/^[a-z\d-]+\.[a-z]+$/.test(path) ? words : [...words, digest.slice(0, 6)]).join("-")
}

export const createSchemaCustomization: GatsbyNode["createSchemaCustomization"] = ({ actions }) => {
  actions.createTypes(`
    type ImageSharp implements Node { fields: PictureFields! }
    type PictureFields { file: String! title: String! alt: String! path: String! }
    type PresetSample { name: String! style: JSON! }
  `)
}

/** The first example in this language in the README. */
function readReadmeExample(language: string): string {
  const [, rest] = readFileSync("README.md", "utf8").split(
    new RegExp(`^\`\`\`${language}\\r?\\n`, "m"),
  )
  return rest.split("```")[0].trim()
}

/** Pages show these from their source, so that the two cannot differ. */
export const sourceNodes: GatsbyNode["sourceNodes"] = ({ actions, createContentDigest }) => {
  const snippets = {
    install: readReadmeExample("sh"),
    config: readReadmeExample("js"),
    tintedStyle: readFileSync("src/components/tinted-style.ts", "utf8").trim(),
    coverCard: readFileSync("src/styles/cover-card.css", "utf8").trim(),
  }
  const internal = { type: "Snippets", contentDigest: createContentDigest(snippets) }
  actions.createNode({ id: "snippets", ...snippets, internal })
}

export const createResolvers: GatsbyNode["createResolvers"] = ({ createResolvers, getNode }) => {
  const analyze = ({ parent }: Node): Promise<ImageColors> =>
    analyzeImage(String(getNode(parent ?? "")?.absolutePath))

  async function castEachPreset(node: Node): Promise<object[]> {
    const colors = await analyze(node)
    return Object.keys(presets).map((name) => ({
      name,
      style: smoothShadow(colors, { ...FIELD_OPTIONS, preset: name }).style,
    }))
  }
  createResolvers({
    ImageSharp: {
      // The playground casts its shadows in the browser, from a whole analysis.
      colors: { type: "JSON!", resolve: analyze },
      // A query could only list the presets by hand.
      builtInPresets: { type: "[PresetSample!]!", resolve: castEachPreset },
    },
  })
}

export const onCreateNode: GatsbyNode["onCreateNode"] = (api) => {
  const { node, actions, getNode, createContentDigest } = api
  const parent = node.internal.type === "ImageSharp" && getNode(node.parent ?? "")
  if (!parent) return

  const file = String(parent.relativePath)
  const name = String(parent.name).replace(/[-_]+/g, " ")
  const title = name.charAt(0).toUpperCase() + name.slice(1)
  const alt = descriptions[file] ?? title
  const path = `/pictures/${createSlug(file, createContentDigest(file))}/`
  for (const [field, value] of Object.entries({ file, title, alt, path })) {
    actions.createNodeField({ node, name: field, value })
  }
}

export const createPages: GatsbyNode["createPages"] = ({ actions, getNodesByType }) => {
  for (const { id, fields } of getNodesByType("ImageSharp")) {
    const { path } = fields as { path: string }
    actions.createPage({ path, component: resolve("src/templates/picture.tsx"), context: { id } })
  }
}
