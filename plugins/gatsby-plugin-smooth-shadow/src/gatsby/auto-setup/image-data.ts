import type { Node } from "gatsby"
import { isObjectType, type GraphQLSchema } from "gatsby/graphql"
import type { AutoStyle } from "../../auto/shared/names"
import { isRecord } from "../../input/rules"
import { readCmsPicture } from "../shown/cms"
import { readSharpPicture } from "../shown/sharp"
import { addAutoView, getAutoStyle } from "../features/auto-style"
import { findSharpImage } from "../features/image-sharp"
import { getQuerySite, type Collector, type Context } from "../features/query-context"
import { createAssetFinder } from "../features/remote"
import { isDryRun } from "../features/remote/dry-run"
import { foreseeImageData, withoutPlaceholder } from "../features/remote/image-data"
import { wrapResolver, type Resolver } from "../internals/patch-schema"
import { IMAGE_DATA_FIELDS } from "../schema/siblings"
import type { Api } from "../state"

// Image data carries its shadow under the key `smoothShadow`, for our `GatsbyImage` to find.

type ImageDataResolver = Resolver<Node, Context>
type Request = Parameters<typeof getAutoStyle>

function attachStyle(data: unknown, smoothShadow: AutoStyle): unknown {
  return isRecord(data) && Object.keys(smoothShadow).length ? { ...data, smoothShadow } : data
}

/** A query that prepares deferred pages only has its images collected. */
function collectImage(collect: Collector, request?: Request): object {
  const image = request && addAutoView(...request)
  if (image) collect(image)
  return {}
}

function createSharpResolver(api: Api, inner: ImageDataResolver): ImageDataResolver {
  return async (...call) => {
    const [node, args, context] = call
    const site = getQuerySite(api, context)
    const image = findSharpImage(node, context)
    const request: Request = [site, image, () => readSharpPicture(site, image, args)]
    if (context.smoothShadowCollector) return collectImage(context.smoothShadowCollector, request)
    // Both start at once, so that the placeholder finds the shadow's decode under way.
    const [style, data] = await Promise.all([getAutoStyle(...request), inner(...call)])
    return attachStyle(data, style)
  }
}

function createCmsResolver(api: Api, inner: ImageDataResolver): ImageDataResolver {
  const findImage = createAssetFinder(api)
  return async (source, args, context, info) => {
    const type = info.parentType
    const field = type.getFields()[info.fieldName]

    /** Returns `undefined` if this image data gets no shadow. */
    async function readRequest(data: unknown): Promise<Request | undefined> {
      if (!isRecord(data) || !data.images || data.smoothShadow) return undefined
      const image = await findImage(source, context, info)
      if (!image) return undefined
      const site = getQuerySite(api, context)
      return [site, image, () => readCmsPicture(site, image, { type, field, args }, data)]
    }

    if (context.smoothShadowCollector) {
      const foreseen = await foreseeImageData(context, (dryContext) =>
        inner(source, withoutPlaceholder(field, args), dryContext, info),
      )
      return collectImage(
        context.smoothShadowCollector,
        await readRequest(foreseen ?? { images: {} }),
      )
    }
    const data = await inner(source, args, context, info)
    const request = await readRequest(data)
    return request ? attachStyle(data, await getAutoStyle(...request)) : data
  }
}

function createResolver(api: Api, typeName: string, inner: ImageDataResolver): ImageDataResolver {
  const resolve = (typeName === "ImageSharp" ? createSharpResolver : createCmsResolver)(api, inner)
  return (...call) => {
    // A resolver may call another with a context of its own, or none.
    const context: Context | undefined = call[2]
    return !context?.nodeModel || isDryRun(context) ? inner(...call) : resolve(...call)
  }
}

/** Returns the fields that it has wrapped, as `Type.field`. */
export function addToImageData(api: Api, schema: GraphQLSchema): string[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      IMAGE_DATA_FIELDS.filter((field) => field in type.getFields()).map((field) => {
        wrapResolver<Node, Context>(type, field, (inner) => createResolver(api, type.name, inner))
        return `${type.name}.${field}`
      }),
    )
}
