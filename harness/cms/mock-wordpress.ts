import { json as readJson } from "node:stream/consumers"
import { buildSchema, graphql } from "gatsby/graphql"
import type { Host } from "./image-host"

const SCHEMA = `
  schema { query: RootQuery }
  interface Node { id: ID! }
  type RootQuery {
    isWpGatsby: Boolean schemaMd5: String generalSettings: GeneralSettings wpGatsby: WPGatsby
    post(id: ID!): Post posts(first: Int, after: String, where: Where): Posts
    mediaItem(id: ID!): MediaItem mediaItems(first: Int, after: String, where: Where): MediaItems
  }
  input Where { in: [ID] parent: ID }
  type GeneralSettings { url: String }
  type WPGatsby { arePrettyPermalinksEnabled: Boolean }
  type PageInfo { hasNextPage: Boolean endCursor: String }
  type Posts { nodes: [Post] pageInfo: PageInfo }
  type MediaItems { nodes: [MediaItem] pageInfo: PageInfo }
  type Post implements Node { id: ID! title: String featuredImage: Edge }
  type Edge { node: MediaItem }
  type MediaItem implements Node {
    id: ID! sourceUrl: String mediaItemUrl: String mimeType: String mediaDetails: MediaDetails
  }
  type MediaDetails { file: String width: Int height: Int sizes: [MediaSize] }
  type MediaSize { name: String width: String height: String sourceUrl: String }`

/**
 * WPGraphQL, with one post for each file of 1200 × 400. Its copies are the host's
 * `/thumbnail-<name>`, which is cropped, and `/medium-<name>`.
 */
export function mockWordPress(host: Host, names: string[]): object {
  const origin = `https://${host.address}`
  const media = names.map((file, i) => ({
    id: Buffer.from(`post:${100 + i}`).toString("base64"),
    sourceUrl: `${origin}/${file}`,
    mediaItemUrl: `${origin}/${file}`,
    mimeType: `image/${file.split(".").pop()}`,
    mediaDetails: {
      file,
      width: 1200,
      height: 400,
      sizes: [
        { name: "thumbnail", width: 150, height: 150 },
        { name: "medium", width: 300, height: 100 },
      ].map((size) => ({ ...size, sourceUrl: `${origin}/${size.name}-${file}` })),
    },
  }))
  const posts = media.map((node, i) => ({ id: `p${i}`, title: `${i}`, featuredImage: { node } }))
  const pageInfo = { hasNextPage: false }
  const rootValue = {
    isWpGatsby: true,
    schemaMd5: "1",
    generalSettings: { url: origin },
    wpGatsby: { arePrettyPermalinksEnabled: true },
    posts: { nodes: posts, pageInfo },
    mediaItems: { nodes: media, pageInfo },
  }
  const schema = buildSchema(SCHEMA)
  host.routes["/graphql"] = async (response, _, request) => {
    response.setHeader("content-type", "application/json; charset=UTF-8")
    if (request.method !== "POST") return response.end("{}")
    const body = (await readJson(request)) as { query: string; variables?: Record<string, unknown> }
    const { query: source, variables: variableValues } = body
    response.end(JSON.stringify(await graphql({ schema, source, rootValue, variableValues })))
  }
  return {
    resolve: "gatsby-source-wordpress",
    options: {
      url: `${origin}/graphql`,
      debug: { disableCompatibilityCheck: true },
      type: { MediaItem: { createFileNodes: false } },
    },
  }
}
