import type { Node } from "gatsby"
import { isObjectType, type GraphQLSchema } from "gatsby/graphql"
import type { AutoStyle } from "../../auto/shared/names"
import { isRecord } from "../../input/rules"
import type { Image } from "../analysis/image"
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
type Call = Parameters<ImageDataResolver>

/** What `auto` does with the image data of one kind of type. */
interface ImageDataSource {
  resolve: ImageDataResolver
  /** The images that `resolve` would analyse. */
  listImages(...call: Call): Promise<Image[]>
}

function attachStyle(data: unknown, smoothShadow: AutoStyle): unknown {
  return isRecord(data) && Object.keys(smoothShadow).length ? { ...data, smoothShadow } : data
}

function createSharpSource(api: Api, inner: ImageDataResolver): ImageDataSource {
  function readRequest(...[node, args, context]: Call): Parameters<typeof getAutoStyle> {
    const { display, hints } = readSharpDisplay(api, args)
    const site = getQuerySite(api, context)
    const options = { ...display, ...site.settings.auto?.options }
    return [site, findSharpImage(node, context), options, hints]
  }
  return {
    async resolve(...call) {
      // The shadow starts first, so that the placeholder finds its decode under way.
      const [style, data] = await Promise.all([
        getAutoStyle(...readRequest(...call)),
        inner(...call),
      ])
      return attachStyle(data, style)
    },
    async listImages(...call) {
      const [site, image, options, hints] = readRequest(...call)
      return [createViewSetter(site.settings, options, hints)(image)]
    },
  }
}

/** The image data that a deferred page will get, as far as it is known without publishing a file. */
async function dryRunImageData(inner: ImageDataResolver, ...call: Call): Promise<object> {
  const [source, args, context, info] = call
  const field = info.parentType.getFields()[info.fieldName]
  const type = field.args.find(({ name }) => name === "placeholder")?.type
  const placeholder = type && toArgumentValue(type, "NONE")
  const resolve = (dryContext: Context): unknown =>
    inner(source, { ...args, placeholder }, dryContext, info)
  const data = await dryRun(context, resolve).catch(() => undefined)
  return isRecord(data) && data.images ? data : { images: {} }
}

function createCmsSource(api: Api, inner: ImageDataResolver): ImageDataSource {
  const findImage = createAssetFinder(api)
  /** Returns `undefined` if this image data gets no shadow. */
  async function readRequest(
    data: unknown,
    ...[source, args, context, info]: Call
  ): Promise<Parameters<typeof getAutoStyle> | undefined> {
    if (!isRecord(data) || !data.images || data.smoothShadow) return undefined
    const found = await findImage(source, context, info)
    if (!found) return undefined
    const site = getQuerySite(api, context)
    const skipReason = explainUnfollowedEffect(args)
    if (skipReason) return void logSkip(site, found, skipReason)
    const image = { ...found, cropFocus: toCompassFocus(args.cropFocus) || found.cropFocus }
    return [site, image, { ...readCmsCrop(args, data), ...site.settings.auto?.options }, {}]
  }
  return {
    async resolve(...call) {
      const data = await inner(...call)
      const request = await readRequest(data, ...call)
      return request ? attachStyle(data, await getAutoStyle(...request)) : data
    },
    async listImages(...call) {
      const request = await readRequest(await dryRunImageData(inner, ...call), ...call)
      if (!request) return []
      const [site, image, options] = request
      // The uncropped image is the fallback, in case the page asks for another crop.
      return [image, createViewSetter(site.settings, options)(image)]
    },
  }
}

/** Chooses what a call gets. That of a query that prepares deferred pages only has its images collected. */
function createResolver(inner: ImageDataResolver, source: ImageDataSource): ImageDataResolver {
  return (...call) => {
    // A resolver may call another with a context of its own, or none.
    const context: Context | undefined = call[2]
    if (!context?.nodeModel || isDryRun(context)) return inner(...call)
    const { smoothShadowCollector: collect } = context
    if (!collect) return source.resolve(...call)
    return source.listImages(...call).then((images) => {
      collect(...images)
      return {}
    })
  }
}

/** Returns the fields that it has wrapped, as `Type.field`. */
export function addToImageData(api: Api, schema: GraphQLSchema): string[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      IMAGE_DATA_FIELDS.filter((field) => field in type.getFields()).map((field) => {
        const createSource = type.name === "ImageSharp" ? createSharpSource : createCmsSource
        wrapResolver<Node, Context>(type, field, (inner) =>
          createResolver(inner, createSource(api, inner)),
        )
        return `${type.name}.${field}`
      }),
    )
}
