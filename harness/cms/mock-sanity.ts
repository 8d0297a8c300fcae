import type { Host } from "./image-host"

const SCHEMA = `
  schema { query: RootQuery }
  directive @reference on FIELD_DEFINITION
  interface Document { _id: ID _type: String }
  type RootQuery { Post(id: ID!): Post }
  type Post implements Document { _id: ID _type: String title: String cover: Image }
  type Image { _type: String asset: SanityImageAsset @reference }
  type SanityImageAsset implements Document { _id: ID _type: String url: String mimeType: String }`

/** Sanity's export API, with one post for each file: `a.png` is at `/a-1200x400.png`. An empty name leaves the cover unset. */
export function mockSanity(host: Host, names: string[]): object {
  const documents = names.flatMap((name, i): object[] => {
    const [stem, extension] = name.split(".")
    const _id = `image-${stem}-1200x400-${extension}`
    const cover = { _type: "image", ...(name && { asset: { _type: "reference", _ref: _id } }) }
    const asset = {
      _id,
      _type: "sanity.imageAsset",
      url: `https://${host.address}/${stem}-1200x400.${extension}`,
      originalFilename: name,
      mimeType: `image/${extension}`,
      metadata: { dimensions: { width: 1200, height: 400, aspectRatio: 3 } },
    }
    return [{ _id: `post-${i}`, _type: "post", title: `${i}`, cover }, ...(name ? [asset] : [])]
  })
  host.routes["/v1/apis/graphql/mock/default"] = (response) => response.end(SCHEMA)
  host.routes["/v1/data/export/mock"] = (response) =>
    response.end(documents.map((document) => `${JSON.stringify(document)}\n`).join(""))
  // The client puts the project's id before the host, which makes the loopback address again.
  const [projectId, ...rest] = host.address.split(".")
  return {
    resolve: "gatsby-source-sanity",
    options: { projectId, dataset: "mock", apiHost: `https://${rest.join(".")}` },
  }
}
