import type { Node } from "gatsby"
import type { GraphQLResolveInfo } from "gatsby/graphql"
import { getMessage } from "../../../input/errors"
import type { ShadowOptions } from "../../../shadow/options"
import { castShadow } from "../../../shadow/result"
import type { Image } from "../../analysis/image"
import { fieldArguments } from "../../schema/arguments"
import { prepareShadow } from "../../shadows/prepare"
import { addView } from "../../shadows/view"
import type { Api } from "../../state"
import { getQuerySite, type Context } from "../query-context"
import { followCmsData, followSharpData } from "./follow-image-data"
import { getFieldPlan } from "./plan-field"

type Call = [node: Node, args: ShadowOptions, context: Context, info: GraphQLResolveInfo]

export interface ShadowField {
  type: "SmoothShadow" | "SmoothShadow!"
  description: string
  args: typeof fieldArguments
  resolve(...call: Call): Promise<object | null>
}

/** Finds the image of a CMS's object, if it is one. */
export type FindAsset = (
  node: Node,
  context: Context,
  info: GraphQLResolveInfo,
) => Promise<Image | undefined>

function createField(type: ShadowField["type"], resolve: ShadowField["resolve"]): ShadowField {
  const orNull = type === "SmoothShadow" ? " Null for what is not an image." : ""
  return {
    type,
    description: `A soft, layered shadow in the image's own colour.${orNull}`,
    args: fieldArguments,
    resolve: (...call) =>
      resolve(...call).catch((error: unknown) => {
        throw new Error(`smoothShadow: ${getMessage(error)}`, { cause: error })
      }),
  }
}

/** The field of ImageSharp and of File. Its analysis starts before any `await`, so that `gatsbyImageData` can share it. */
export function createLocalField(
  api: Api,
  type: ShadowField["type"],
  findImage: (node: Node, context: Context) => Image | undefined,
): ShadowField {
  return createField(type, async (node, args, context, info) => {
    const image = findImage(node, context)
    if (!image) return null
    const site = getQuerySite(api, context)
    const field = getFieldPlan(site, args, context, info)
    const shown = followSharpData(api, field, node)
    if (context.smoothShadowCollector) {
      context.smoothShadowCollector(addView(image, field.plan, shown))
      return {}
    }
    const { plan, colors } = await prepareShadow(site, image, field.plan, shown)
    return castShadow(plan, colors)
  })
}

export function createCmsField(api: Api, findAsset: FindAsset): ShadowField {
  return createField("SmoothShadow", async (node, args, context, info) => {
    const image = await findAsset(node, context, info)
    if (!image) return null
    const site = getQuerySite(api, context)
    const field = getFieldPlan(site, args, context, info)
    const shown = await followCmsData(api, field, image, [node, context, info])
    if (context.smoothShadowCollector) {
      // The uncropped image is the fallback, in case the page gets another crop than is foreseen here.
      context.smoothShadowCollector(image, addView(image, field.plan, shown))
      return {}
    }
    const { plan, colors } = await prepareShadow(site, image, field.plan, shown)
    return castShadow(plan, colors)
  })
}
