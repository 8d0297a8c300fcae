import type { BuildArgs } from "gatsby"
import { parse, type FieldNode } from "gatsby/graphql"
import { shownRules } from "../../shadow/shown/rules"
import { imageOfFile } from "../analysis/image"
import { lanes } from "../analysis/lanes"
import { queriesRunOnRequest } from "../internals/pages"
import { finishedSchema } from "../internals/schema"
import { imagesAskedBy } from "../kinds/field"
import type { DeferredQueries } from "../kinds/kind"
import { SETTINGS_ID, settingsIn } from "../settings/node"
import { asShown } from "../shadow-of"
import { fieldsOf, narrowQuery } from "./narrow-query"

export function deferredQueries(api: BuildArgs): DeferredQueries {
  const [schema, pagesByQuery] = [finishedSchema(api), queriesRunOnRequest(api)]
  const asked = new Set(
    Array.from(pagesByQuery.keys(), (query) =>
      Array.from(fieldsOf(schema, parse(query)).values()),
    ).flat(2),
  )

  async function runOnly(isWanted: (name: string, field: FieldNode) => boolean): Promise<void> {
    const inTurn = lanes(4)
    for (const [whole, itsPages] of pagesByQuery) {
      const narrowed = narrowQuery(schema, whole, isWanted)
      if (!narrowed) continue
      const runs = itsPages.map((page) =>
        JSON.stringify(Object.fromEntries(narrowed.variables.map((name) => [name, page[name]]))),
      )
      await Promise.all(
        Array.from(new Set(runs), (variables) =>
          inTurn(() => api.graphql(narrowed.query, JSON.parse(variables))),
        ),
      )
    }
  }

  return {
    asksFor: (field) => asked.has(field),
    imagesOf: (fields) => imagesAskedBy(() => runOnly((name) => fields.includes(name))),
    async localImagesOf(field, files) {
      if (!asked.has(field)) return []
      const settings = settingsIn(api.getNode(SETTINGS_ID))
      const isCrop = (name: string, { arguments: args = [] }: FieldNode): boolean =>
        name === field && args.some((arg) => arg.name.value in shownRules)
      const crops = await imagesAskedBy(() => runOnly(isCrop))
      return crops.concat(files().map(imageOfFile).map(asShown(settings)))
    },
  }
}
