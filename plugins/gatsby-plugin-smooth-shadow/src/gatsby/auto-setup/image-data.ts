import type { Node } from "gatsby"
import { isObjectType, type GraphQLSchema } from "gatsby/graphql"
import type { AutoStyle } from "../../auto/shared/names"
import { isRecord } from "../../input/rules"
import type { Image } from "../analysis/image"
import { readCmsDisplay } from "../shown/cms"
import { readSharpDisplay } from "../shown/sharp"
import { addAutoView, getAutoStyle, logSkip } from "../features/auto-style"
import { findSharpImage } from "../features/image-sharp"
import { getQuerySite, type Context } from "../features/query-context"
import { createAssetFinder } from "../features/remote"
import { isDryRun } from "../features/remote/dry-run"
import { foreseeImageData, withoutPlaceholder } from "../features/remote/image-data"
import { wrapResolver, type Resolver } from "../internals/patch-schema"
import { IMAGE_DATA_FIELDS } from "../schema/siblings"
import type { Api } from "../state"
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
    return [getQuerySite(api, context), findSharpImage(node, context), readSharpDisplay(api, args)]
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
    listImages: async (...call) => [addAutoView(...readRequest(...call))],
  }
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
    return [site, found, readCmsDisplay(api, found, args, data)]
  }
  return {
    async resolve(...call) {
      const data = await inner(...call)
      const request = await readRequest(data, ...call)
      return request ? attachStyle(data, await getAutoStyle(...request)) : data
    },
    async listImages(...call) {
      const [source, args, context, info] = call
      const field = info.parentType.getFields()[info.fieldName]
      const data = await foreseeImageData(context, (dryContext) =>
        inner(source, withoutPlaceholder(field, args), dryContext, info),
      )
      const request = await readRequest(data ?? { images: {} }, ...call)
      // The uncropped image is the fallback, in case the page asks for another crop.
      return request ? [request[1], addAutoView(...request)] : []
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
