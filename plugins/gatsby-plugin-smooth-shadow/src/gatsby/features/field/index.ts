import type { Node } from "gatsby"
import type { GraphQLResolveInfo } from "gatsby/graphql"
import { getMessage } from "../../../input/errors"
import type { ShadowOptions } from "../../../shadow/options"
import { castShadow } from "../../../shadow/result"
import type { Image } from "../../analysis/image"
import { fieldArguments } from "../../schema/arguments"
import { preparePicture } from "../../shadows/prepare"
import type { Api } from "../../state"
import { getQuerySite, type Context } from "../query-context"
import { findShownPicture } from "./follow-image-data"
import { getFieldPlan } from "./plan-field"

type Call = [node: Node, args: ShadowOptions, context: Context, info: GraphQLResolveInfo]

export interface ShadowField {
  type: "SmoothShadow" | "SmoothShadow!"
  description: string
  args: typeof fieldArguments
  resolve(...call: Call): Promise<object | null>
}

/** Finds the image of a node or of a CMS's object, if it has one. */
export type FindImage = (
  node: Node,
  context: Context,
  info: GraphQLResolveInfo,
) => Image | undefined | Promise<Image | undefined>

export function createField(
  api: Api,
  type: ShadowField["type"],
  findImage: FindImage,
): ShadowField {
  async function resolve(...[node, args, context, info]: Call): Promise<object | null> {
    const image = await findImage(node, context, info)
    if (!image) return null
    const site = getQuerySite(api, context)
    const field = getFieldPlan(site, args, context, info)
    const shown = await findShownPicture(site, field, image, [node, context, info])
    if (context.smoothShadowCollector) {
      context.smoothShadowCollector({ ...image, view: shown.view })
      return {}
    }
    const { picture } = await preparePicture(site, image, shown)
    return castShadow(field.plan, picture)
  }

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
