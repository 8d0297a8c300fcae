import type { Node } from "gatsby"
import type { GraphQLResolveInfo } from "gatsby/graphql"
import { getMessage } from "../../input/errors"
import type { ShadowOptions } from "../../shadow/options"
import type { Image } from "../analysis/image"
import { RUN_ID, SETTINGS_ID, readSettingsNode } from "../settings/node"
import { createViewSetter, getShadow, resolveShadowPlan, type SiteContext } from "../get-shadow"
import { fieldArguments } from "../schema/arguments"
import type { Api } from "../state"
import { followImageData, type FieldOptions } from "./follow-image-data"
import { warnInDevelopment } from "./mistakes"

export type Collector = (...images: Image[]) => void

export interface Context {
  /** Set for a query that only lists the images of deferred pages. Resolvers hand their images to it, and compute no shadow. */
  smoothShadowCollector?: Collector
  nodeModel: {
    /** Also records that the page depends on the node, which `findRootNodeAncestor` does not. */
    getNodeById(query: { id: string | null }): Node | null
    findOne(query: object): Promise<Node | null>
  }
}

/** Also makes the page of this query depend on the settings. */
export function getQuerySite(api: Api, { nodeModel }: Context): SiteContext {
  return {
    api,
    settings: readSettingsNode(nodeModel.getNodeById({ id: SETTINGS_ID })),
    retryNextRun: () => void nodeModel.getNodeById({ id: RUN_ID }),
  }
}

export interface ShadowField {
  type: "SmoothShadow" | "SmoothShadow!"
  description: string
  args: typeof fieldArguments
  resolve(
    node: Node,
    args: ShadowOptions,
    context: Context,
    info: GraphQLResolveInfo,
  ): Promise<object | null>
}

/** Finds the image of the object whose field is being resolved, if it is an image. */
export type FindImage = (
  node: Node,
  context: Context,
  info: GraphQLResolveInfo,
) => Image | undefined | Promise<Image | undefined>

/** The runs of queries that have had an error. Each run has its own object of variables. */
const failedQueries = new WeakSet<object>()

/** A mistake is the same for every picture, so only the first of a query throws. The others get no shadow. */
function readArguments(
  site: SiteContext,
  args: ShadowOptions,
  info: GraphQLResolveInfo,
): FieldOptions {
  try {
    const followed = followImageData(site, args, info)
    resolveShadowPlan(site.settings, followed.options)
    return followed
  } catch (error) {
    const isReported =
      warnInDevelopment(site, `smoothShadow: ${getMessage(error)}`) ||
      failedQueries.has(info.variableValues)
    failedQueries.add(info.variableValues)
    if (isReported) return { options: { css: "none", outline: false }, hints: {} }
    throw error
  }
}

export function createShadowField(
  api: Api,
  type: ShadowField["type"],
  findImage: FindImage,
): ShadowField {
  const orNull = type === "SmoothShadow" ? " Null for what is not an image." : ""
  return {
    type,
    description: `A soft, layered shadow in the image's own colour.${orNull}`,
    args: fieldArguments,
    async resolve(node, args, context, info) {
      try {
        const found = findImage(node, context, info)
        // A needless `await` would let `gatsbyImageData` start before this analysis, which it could then not share.
        const image = found instanceof Promise ? await found : found
        if (!image) return null
        const site = getQuerySite(api, context)
        const { smoothShadowCollector: collect } = context
        const { options, hints } = readArguments(site, args, info)
        if (!collect) return await getShadow(site, image, options, hints)
        collect(createViewSetter(site.settings, options, hints)(image))
        return {}
      } catch (error) {
        throw new Error(`smoothShadow: ${getMessage(error)}`, { cause: error })
      }
    },
  }
}
