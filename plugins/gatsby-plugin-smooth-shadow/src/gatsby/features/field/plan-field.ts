import type { GraphQLResolveInfo } from "gatsby/graphql"
import { getMessage } from "../../../input/errors"
import { planShadow, type ShadowPlan } from "../../../shadow/cast"
import type { ShadowOptions } from "../../../shadow/options"
import { findImageDataSiblings, type Sibling } from "../../schema/siblings"
import { planSiteShadow } from "../../shadows/plan"
import type { SiteContext } from "../../settings/site-context"
import { warnInDevelopment } from "../mistakes"
import type { Context } from "../query-context"

/** All that is the same for every picture of one `smoothShadow` in a query. */
export interface FieldPlan {
  plan: ShadowPlan
  args: ShadowOptions
  /** The image data beside it. */
  siblings: Sibling[]
  /** Names the field in warnings, such as `allFile.nodes.smoothShadow`. */
  place: string
}

/** A site's own resolver may forward to ours with a part of the `info`, or with none. */
type Info = GraphQLResolveInfo | undefined
type Path = GraphQLResolveInfo["path"]

const plansByQuery = new WeakMap<Context, Map<string, FieldPlan>>()

/** The fields that lead to this one. The indexes into lists are left out. */
function listSteps(path: Path | undefined): Path[] {
  if (!path) return []
  return [...listSteps(path.prev), ...(typeof path.key === "string" ? [path] : [])]
}

function planField(site: SiteContext, args: ShadowOptions, info: Info): FieldPlan {
  const plan = planSiteShadow(site.settings, args)
  const siblings = info?.operation ? findImageDataSiblings(info) : []
  const place = listSteps(info?.path)
    .map(({ key }) => key)
    .join(".")
  return { plan, args, siblings, place }
}

/**
 * Plans a field at its first picture in a run of a query. A mistake in its arguments is reported
 * there too, and its other pictures get no shadow.
 */
export function getFieldPlan(
  site: SiteContext,
  args: ShadowOptions,
  context: Context,
  info: Info,
): FieldPlan {
  const plans = plansByQuery.get(context) ?? new Map<string, FieldPlan>()
  plansByQuery.set(context, plans)
  // A forwarding resolver may give other arguments for each picture.
  const key = JSON.stringify([
    args,
    listSteps(info?.path).map(({ typename, key }) => [typename, key]),
  ])
  try {
    if (!plans.has(key)) plans.set(key, planField(site, args, info))
  } catch (error) {
    plans.set(key, { plan: planShadow({ css: "none" }), args: {}, siblings: [], place: "" })
    const message = `smoothShadow: ${getMessage(error)}`
    context.onSmoothShadowMistake?.(message)
    if (!warnInDevelopment(site, message)) throw error
  }
  return plans.get(key)!
}
