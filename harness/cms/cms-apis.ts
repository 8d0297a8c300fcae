import { cpSync } from "node:fs"
import { join } from "node:path"
import { serveJson, type Host } from "./image-host"
import { ROOT } from "../scratch"
import type { Site } from "../sites/site"

export interface ContentfulAsset {
  name: string
  contentType: string
  updatedAt?: string
}

const SIZE = { width: 1200, height: 900 }
const DATE = "2026-01-01T00:00:00.000Z"

const list = (items: object[]): object => ({
  sys: { type: "Array" },
  total: items.length,
  skip: 0,
  limit: 100,
  items,
})

/** Contentful's Delivery API, with two locales. Each asset's file is the host's `/<name>`. */
export function mockContentful(host: Host, assets: () => ContentfulAsset[]): object {
  const space = "/spaces/space/environments/master"
  const locales = [
    { code: "en-US", default: true, fallbackCode: null },
    { code: "de", default: false, fallbackCode: "en-US" },
  ]
  const toItem = ({ name, contentType, updatedAt = DATE }: ContentfulAsset): object => ({
    sys: { type: "Asset", id: name, createdAt: DATE, updatedAt, revision: 1 },
    fields: {
      title: { "en-US": name },
      file: {
        "en-US": {
          url: `//${host.address}/${name}`,
          fileName: name,
          contentType,
          details: { size: 1000, image: SIZE },
        },
      },
    },
  })
  const type = { sys: { type: "ContentType", id: "note" }, name: "Note", fields: [] }
  Object.assign(host.routes, {
    "/spaces/space": serveJson(() => ({
      sys: { type: "Space", id: "space" },
      name: "Space",
      locales,
    })),
    "/spaces/space/": serveJson(() => ({
      sys: { type: "Space", id: "space" },
      name: "Space",
      locales,
    })),
    [`${space}/locales`]: serveJson(() => list(locales)),
    [`${space}/content_types`]: serveJson(() => list([type])),
    [`${space}/sync`]: serveJson(() => ({
      ...list(assets().map(toItem)),
      nextSyncUrl: `https://${host.address}${space}/sync?sync_token=next`,
    })),
  })
  return {
    resolve: "gatsby-source-contentful",
    options: { spaceId: "space", accessToken: "key", host: host.address },
  }
}

/** gatsby-source-contentful probes public hosts through is-online. The site gets a copy that does not. */
export function keepContentfulOffline(site: Site): void {
  const plugin = "node_modules/gatsby-source-contentful"
  cpSync(join(ROOT, plugin), join(site.folder, plugin), { recursive: true })
  site.write({
    [`${plugin}/node_modules/is-online/package.json`]: { name: "is-online", main: "index.js" },
    [`${plugin}/node_modules/is-online/index.js`]:
      'module.exports = async () => (console.log("is-online is stubbed"), true)',
  })
}

/** Prismic's REST API, with one `page` for each file name. An empty name leaves the image unset. */
export function mockPrismic(host: Host, names: string[]): object {
  const results = names.map((name, i) => ({
    id: `page-${i}`,
    type: "page",
    lang: "en-us",
    tags: [],
    href: "",
    alternate_languages: [],
    first_publication_date: DATE,
    last_publication_date: DATE,
    data: {
      cover: name
        ? {
            url: `https://${host.address}/${name}?auto=compress,format`,
            dimensions: SIZE,
            alt: `${i}`,
          }
        : {},
    },
  }))
  Object.assign(host.routes, {
    "/api/v2": serveJson(() => ({ refs: [{ id: "master", ref: "master", isMasterRef: true }] })),
    "/api/v2/documents/search": serveJson(() => ({
      page: 1,
      total_pages: 1,
      next_page: null,
      results,
    })),
  })
  const customTypeModels = [
    { id: "page", json: { Main: { cover: { type: "Image", config: {} } } } },
  ]
  return {
    resolve: "gatsby-source-prismic",
    options: {
      repositoryName: "mock",
      apiEndpoint: `https://${host.address}/api/v2`,
      customTypeModels,
    },
  }
}
