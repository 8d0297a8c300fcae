import type { Node } from "gatsby"
import { isObjectType, type GraphQLSchema } from "gatsby/graphql"
import type { AutoStyle } from "../../auto/shared/names"
import { isRecord } from "../../input/rules"
import { getAutoStyle, logSkip } from "../features/auto-style"
import { getQuerySite, type Context } from "../features/field"
import { findSharpImage } from "../features/image-sharp"
import { createAssetFinder } from "../features/remote"
import { toArgumentValue } from "../features/remote/asset"
import { isDryRun, dryRun } from "../features/remote/dry-run"
import { readSharpDisplay, toCompassFocus } from "../features/display"
import { wrapResolver, type Resolver } from "../internals/patch-schema"
import { IMAGE_DATA_FIELDS } from "../schema/siblings"
import { createViewSetter } from "../get-shadow"
import type { Api } from "../state"
import { readCmsCrop } from "./cms-crop"
import { explainUnfollowedEffect } from "./cms-effects"

// Image data carries its shadow under the key `smoothShadow`, for our `GatsbyImage` to find.

type ImageDataResolver = Resolver<Node, Context>

function attachStyle(data: unknown, smoothShadow: AutoStyle): unknown {
  return isRecord(data) && Object.keys(smoothShadow).length ? { ...data, smoothShadow } : data
}

function wrapSharpResolver(api: Api, inner: ImageDataResolver): ImageDataResolver {
  return async (node, args, context, info) => {
    const { display, hints } = readSharpDisplay(api, args)
    const site = getQuerySite(api, context)
    const image = findSharpImage(node, context)
    const options = { ...display, ...site.settings.auto?.options }
    const { smoothShadowCollector: collect } = context
    if (collect) {
      collect(createViewSetter(site.settings, options, hints)(image))
      return {}
    }
    // The shadow starts first, so that the placeholder finds its decode under way.
    const [style, data] = await Promise.all([
      getAutoStyle(site, image, options, hints),
      inner(node, args, context, info),
    ])
    return attachStyle(data, style)
  }
}

/** The image data that a deferred page will get, as far as it is known without publishing a file. */
async function dryRunImageData(
  inner: ImageDataResolver,
  ...call: Parameters<ImageDataResolver>
): Promise<object> {
  const [source, args, context, info] = call
  const field = info.parentType.getFields()[info.fieldName]
  const type = field.args.find(({ name }) => name === "placeholder")?.type
  const placeholder = type && toArgumentValue(type, "NONE")
  const resolve = (dryContext: Context): unknown =>
    inner(source, { ...args, placeholder }, dryContext, info)
  const data = await dryRun(context, resolve).catch(() => undefined)
  return isRecord(data) && data.images ? data : { images: {} }
}

function wrapCmsResolver(api: Api, inner: ImageDataResolver): ImageDataResolver {
  const findImage = createAssetFinder(api)
  return async (source, args, context, info) => {
    const { smoothShadowCollector: collect } = context
    const data = collect
      ? await dryRunImageData(inner, source, args, context, info)
      : await inner(source, args, context, info)
    if (!isRecord(data) || !data.images || data.smoothShadow) return data
    const found = await findImage(source, context, info)
    if (!found) return data

    const site = getQuerySite(api, context)
    const skipReason = explainUnfollowedEffect(args)
    if (skipReason) {
      logSkip(site, found, skipReason)
      return collect ? {} : data
    }
    const image = { ...found, cropFocus: toCompassFocus(args.cropFocus) || found.cropFocus }
    const options = { ...readCmsCrop(args, data), ...site.settings.auto?.options }
    if (!collect) return attachStyle(data, await getAutoStyle(site, image, options, {}))
    // The uncropped image is the fallback, in case the page asks for another crop.
    collect(image, createViewSetter(site.settings, options)(image))
    return {}
  }
}

/** Returns the fields that it has wrapped, as `Type.field`. */
export function addToImageData(api: Api, schema: GraphQLSchema): string[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      IMAGE_DATA_FIELDS.filter((field) => field in type.getFields()).map((field) => {
        wrapResolver<Node, Context>(type, field, (inner) => {
          const outer = (type.name === "ImageSharp" ? wrapSharpResolver : wrapCmsResolver)(
            api,
            inner,
          )
          // A resolver may call another with a context of its own, or none.
          const isQuery = (context?: Context): boolean =>
            Boolean(context?.nodeModel) && !isDryRun(context)
          return (...call) => (isQuery(call[2]) ? outer : inner)(...call)
        })
        return `${type.name}.${field}`
      }),
    )
}
