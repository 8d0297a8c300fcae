import type { Node } from "gatsby"
import {
  getNullableType,
  isObjectType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from "gatsby/graphql"
import { quote } from "../../../input/errors"
import { jobState } from "../../analysis/job-state"
import { getRequestHeaders, isBuildTime } from "../../internals/run"
import { isThirdParty, onFinalSchema } from "../../internals/schema"
import { addToInterfaces, addUnlessDefined, wrapResolver } from "../../internals/patch-schema"
import { listEntryOptions } from "../../settings/entries"
import { mergeOptions } from "../../settings/merge"
import { PLUGIN } from "../../settings/options"
import { isRemoteFile } from "../../schema/siblings"
import { createField, type FindImage } from "../field"
import type { Context } from "../query-context"
import type { Feature } from "../feature"
import { reportOnce } from "../report-once"
import type { Api } from "../../state"
import { createAsset } from "./asset"
import { findPicture } from "./find-picture"
import { isDryRun } from "./dry-run"

/** Sanity's image types only refer to their asset. For one of them, this returns the asset's type. */
function getSanityAssetType(type: GraphQLObjectType): GraphQLObjectType | undefined {
  const { asset, gatsbyImageData } = type.getFields()
  const inner = asset && !gatsbyImageData && getNullableType(asset.type)
  return isObjectType(inner) && /Sanity\w*ImageAsset$/.test(inner.name) ? inner : undefined
}

/** With `downloadImages`, Shopify's type has neither of the two fields. */
function holdsImages(type: GraphQLObjectType): boolean {
  const { gatsbyImageData, gatsbyImage } = type.getFields()
  const hasField = Boolean(gatsbyImageData ?? gatsbyImage ?? getSanityAssetType(type))
  return hasField || isRemoteFile(type) || type.name.endsWith("ShopifyImage")
}

function findTypeProblem(api: Api, schema: GraphQLSchema, name: string): string | undefined {
  if (!isObjectType(schema.getType(name))) return "the schema has no such object type"
  if (!isThirdParty(api, name)) return undefined
  return (
    "that is a type of a remote schema, whose objects hold only what a query selects. Take it out of types. " +
    "In createResolvers, give it a File field with createRemoteFileNode, and ask for that field's smoothShadow"
  )
}

function readTypesOption(api: Api, schema: GraphQLSchema): string[] {
  const { types = [] } = mergeOptions(listEntryOptions(api))
  const problems = types.flatMap((name) => {
    const problem = findTypeProblem(api, schema, name)
    return problem ? `${PLUGIN}: the option types names ${quote(name)}, but ${problem}.` : []
  })
  if (problems.length && isBuildTime()) api.reporter.panicOnBuild(problems.join("\n"))
  return types.filter((name) => !findTypeProblem(api, schema, name))
}

export function createAssetFinder(api: Api): FindImage {
  const warn = (message: string): void => reportOnce(api, "warn", message)
  return async (source, context, info) => {
    const asset = createAsset(source, context, info)
    const parentType = getSanityAssetType(info.parentType)
    if (!parentType) return findPicture(asset, warn)
    const inner = await asset.read("asset")
    return inner
      ? findPicture(createAsset(inner, context, { ...info, parentType }), warn)
      : undefined
  }
}

/** These two resolvers publish files, so a dry run must stop before it runs them. */
function stopDryRuns(type: GraphQLObjectType): void {
  if (type.name !== "ImageSharp" && !isRemoteFile(type)) return
  const field = isRemoteFile(type) ? "gatsbyImage" : "gatsbyImageData"
  wrapResolver<Node, Context>(type, field, (inner) => (node, args, context, info) => {
    if (!isDryRun(context)) return inner(node, args, context, info)
    context.nodeModel.getNodeById({ id: node.id })
    return null
  })
}

export const remote: Feature = {
  addResolvers(api) {
    jobState.downloader.start((hostname) => getRequestHeaders(api, hostname))
    const findAsset = createAssetFinder(api)
    onFinalSchema(api, (schema) => {
      const found = Object.values(schema.getTypeMap()).filter(isObjectType).filter(holdsImages)
      const names = [...found.map(({ name }) => name), ...readTypesOption(api, schema)]
      const added = names.filter((name) => {
        // A site's resolver that forwards to this field may not say which type it belongs to.
        const own = { schema, parentType: schema.getType(name) as GraphQLObjectType }
        const field = createField(api, "SmoothShadow", (node, context, info) =>
          findAsset(node, context, { ...info, ...own }),
        )
        return addUnlessDefined(schema, name, field)
      })
      api.state.fields.remote = added.map((name) => `${name}.smoothShadow`)
      if (added.length) found.forEach(stopDryRuns)
      addToInterfaces(schema, createField(api, "SmoothShadow", findAsset))
    })
  },
  // Many of these images are not nodes, so only a query can reach them.
  listDeferredImages: ({ state }, deferred) => deferred.collectImages(state.fields.remote),
}
