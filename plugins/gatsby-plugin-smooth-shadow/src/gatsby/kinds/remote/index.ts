import type { NodePluginArgs } from "gatsby"
import { isObjectType, type GraphQLObjectType, type GraphQLSchema } from "gatsby/graphql"
import { quote } from "../../../input/errors"
import { allowDownloads } from "../../analysis/download/download"
import { headersFor, isBuilding } from "../../internals/run"
import { withFinishedSchema } from "../../internals/schema"
import { shadowField } from "../field"
import { addUnlessDefined } from "../../schema/last-word"
import { listedOptions } from "../../settings/entries"
import { mergeOptions } from "../../settings/merge"
import { PLUGIN } from "../../settings/options"
import type { Kind } from "../kind"
import { assetOf, isRemoteFile } from "./asset"
import { findPicture } from "./find-picture"

/** The types that got the field from here. */
let ours: string[] = []

/** With `downloadImages`, Shopify's type has neither of the two fields. */
function holdsImages(type: GraphQLObjectType): boolean {
  const { gatsbyImageData, gatsbyImage } = type.getFields()
  return (
    Boolean(gatsbyImageData ?? gatsbyImage) ||
    isRemoteFile(type) ||
    type.name.endsWith("ShopifyImage")
  )
}

function typeNames(api: NodePluginArgs, schema: GraphQLSchema): string[] {
  const { types: named = [] } = mergeOptions(listedOptions(api))
  const wrong = named.filter((name) => !isObjectType(schema.getType(name)))
  if (wrong.length && isBuilding()) {
    api.reporter.panicOnBuild(
      `${PLUGIN}: the option types names ${wrong.map(quote).join(", ")}, but the schema has no such object type.`,
    )
  }
  const found = Object.values(schema.getTypeMap()).filter(isObjectType).filter(holdsImages)
  return [...found.map(({ name }) => name), ...named]
}

export const remote: Kind = {
  addResolvers(api) {
    allowDownloads((hostname) => headersFor(api, hostname))
    const field = shadowField(api, "SmoothShadow", (source, context, info) =>
      findPicture(assetOf(source, context, info)),
    )
    withFinishedSchema(api, (schema) => {
      ours = typeNames(api, schema).filter((name) => addUnlessDefined(schema, name, field))
    })
  },
  // Many of these images are no nodes, and only a query can reach them.
  imagesBehind: (_, deferred) => deferred.imagesOf(ours.map((name) => `${name}.smoothShadow`)),
}
