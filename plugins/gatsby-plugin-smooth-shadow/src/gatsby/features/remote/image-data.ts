import type { Node } from "gatsby"
import { defaultFieldResolver, type GraphQLField, type GraphQLResolveInfo } from "gatsby/graphql"
import { isRecord } from "../../../input/rules"
import type { Args } from "../../shown/arguments"
import type { Selected, Sibling } from "../../schema/siblings"
import type { Context } from "../query-context"
import { toArgumentValue } from "./asset"
import { dryRun } from "./dry-run"

// Asks a CMS's own resolver for image data, whose size tells how the picture is shown.

export type SiblingCall = [source: Node, context: Context, info: GraphQLResolveInfo]

/** A placeholder may cost a download, and changes neither the size nor the crop. */
export function withoutPlaceholder(field: GraphQLField<unknown, unknown>, args: Args): Args {
  const type = field.args.find(({ name }) => name === "placeholder")?.type
  return { ...args, placeholder: type && toArgumentValue(type, "NONE") }
}

/** The image data that a deferred page will get, if that can be known without publishing a file. */
export async function foreseeImageData(
  context: Context,
  resolve: (context: Context) => unknown,
): Promise<object | undefined> {
  const data = await dryRun(context, resolve).catch(() => undefined)
  return isRecord(data) && data.images ? data : undefined
}

function resolveField(
  { type, field, node, args }: Selected,
  source: unknown,
  context: Context,
  info: GraphQLResolveInfo,
): unknown {
  const own = {
    parentType: type,
    fieldName: field.name,
    fieldNodes: [node],
    returnType: field.type,
  }
  return (field.resolve ?? defaultFieldResolver)(source, args, context, { ...info, ...own })
}

/**
 * The result of the image data beside a field, or `undefined` if it is not known. The query runs that
 * resolver with the same arguments anyway, so this call publishes no further file, and its errors are reported there.
 */
export async function resolveSibling(sibling: Sibling, ...call: SiblingCall): Promise<unknown> {
  const [source, context, info] = call
  const selected = { ...sibling, args: withoutPlaceholder(sibling.field, sibling.args) }
  async function resolve(context: Context): Promise<unknown> {
    let holder: unknown = source
    for (const each of sibling.holders) holder = await resolveField(each, holder, context, info)
    return resolveField(selected, holder, context, info)
  }
  return context.smoothShadowCollector
    ? foreseeImageData(context, resolve)
    : resolve(context).catch(() => undefined)
}
