import type { BuildArgs } from "gatsby"
import { parse } from "gatsby/graphql"
import { resolveOptions } from "../../shadow/display/shown"
import { fileToImage, type Image } from "../analysis/image"
import { limitConcurrency } from "../analysis/limit-concurrency"
import { listDeferredQueries, runQueryWithContext } from "../internals/pages"
import { getFinalSchema } from "../internals/schema"
import type { DeferredQueries } from "../features/feature"
import type { Collector } from "../features/query-context"
import { SETTINGS_ID, readSettingsNode } from "../settings/node"
import { PLUGIN } from "../settings/options"
import { planSiteShadow } from "../shadows/plan"
import type { Api } from "../state"
import { listFields, narrowQuery, type FieldFilter } from "./narrow-query"

export function readDeferredQueries(api: Api<BuildArgs>): DeferredQueries {
  const schema = getFinalSchema(api)
  const pagesByQuery = listDeferredQueries(api)
  const asked = new Set(
    Array.from(pagesByQuery.keys(), (query) =>
      Array.from(listFields(schema, parse(query)).values()),
    ).flat(2),
  )

  /** Runs the part of each query that leads to the wanted fields, whose resolvers then only list their images. */
  async function collectImages(isWanted: FieldFilter): Promise<Image[]> {
    const images: Image[] = []
    const smoothShadowCollector: Collector = (image) => {
      images.push(image)
      // A CMS's page may get another crop than is foreseen here, and then uses the whole image.
      if (image.fallback) images.push({ ...image, view: undefined })
    }
    const queue = limitConcurrency(4)
    for (const [query, pages] of pagesByQuery) {
      const narrowed = narrowQuery(schema, query, isWanted)
      if (!narrowed) continue
      const onSmoothShadowMistake = (message: string): void =>
        void api.reporter.panic(
          `${PLUGIN}: The query of ${pages[0].componentPath} has a mistake. ${message}`,
        )
      const runs = pages.map((page) =>
        JSON.stringify(Object.fromEntries(narrowed.variables.map((name) => [name, page[name]]))),
      )
      await Promise.all(
        Array.from(new Set(runs), (variables) =>
          queue(() =>
            runQueryWithContext(api, narrowed.query, JSON.parse(variables), {
              smoothShadowCollector,
              onSmoothShadowMistake,
            }),
          ),
        ),
      )
    }
    return images
  }

  return {
    selectsField: (field) => asked.has(field),
    collectImages: (fields) => collectImages((name) => fields.includes(name)),
    async collectLocalImages(field, files) {
      if (!asked.has(field)) return []
      const settings = readSettingsNode(api.getNode(SETTINGS_ID))
      // The query has the crops, and any mistake that has to fail the build and not a request.
      const crops = await collectImages((name) => name === field)
      const { view } = resolveOptions(planSiteShadow(settings, {}).settings)
      return crops.concat(files().map((file) => ({ ...fileToImage(file), view })))
    },
  }
}
