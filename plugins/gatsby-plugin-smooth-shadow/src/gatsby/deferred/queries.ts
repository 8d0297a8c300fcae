import type { BuildArgs } from "gatsby"
import { parse, type FieldNode } from "gatsby/graphql"
import { fileToImage, type Image } from "../analysis/image"
import { limitConcurrency } from "../analysis/limit-concurrency"
import { listDeferredQueries, runQueryWithContext } from "../internals/pages"
import { getFinalSchema } from "../internals/schema"
import type { DeferredQueries } from "../features/feature"
import type { Collector } from "../features/query-context"
import { SETTINGS_ID, readSettingsNode } from "../settings/node"
import { PLUGIN } from "../settings/options"
import { planSiteShadow } from "../shadows/plan"
import { addView } from "../shadows/view"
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
    const smoothShadowCollector: Collector = (...found) => void images.push(...found)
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
      // Any argument may be a crop, or a mistake that has to fail the build and not a request.
      const needsQuery = (name: string, { arguments: args = [] }: FieldNode): boolean =>
        name === field && (Boolean(settings.defaults.responsive) || args.length > 0)
      const crops = await collectImages(needsQuery)
      const plan = planSiteShadow(settings, {})
      return crops.concat(files().map((file) => addView(fileToImage(file), plan)))
    },
  }
}
