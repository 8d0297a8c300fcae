import type { Node } from "gatsby"
import { isRecord } from "../../../input/rules"
import { getRequestedAnalysis } from "../../analysis/request"
import { listEntries } from "../../internals/plugins"
import { getImageDataResolver } from "../../internals/schema"
import type { Api } from "../../state"

// These two are gatsby-plugin-sharp's documented values for its `placeholder` setting.
const DOMINANT_COLOR = "dominantColor"
const NONE = "none"

type Args = Record<string, unknown>

interface Info {
  originalResolver(image: Node, args: Args, context: unknown, info: Info): Promise<unknown>
}

/**
 * Lets one decode serve both fields. Where `smoothShadow` is analysing a JPEG anyway, Gatsby is
 * asked for image data without a placeholder, and the colour it would have found is filled in.
 * Every other call goes through untouched. Without a placeholder Gatsby reads the size and format
 * with another library, which is known to agree with sharp for JPEG but not for AVIF.
 */
export function sharePlaceholder(api: Api): { gatsbyImageData?: object } {
  const entries = listEntries(api, "gatsby-plugin-sharp")
  // With two copies of that plugin, there is no telling whose sharp finds the placeholder.
  const isOneCopy = new Set(entries.map(({ resolve }) => resolve)).size === 1
  const gatsbyResolver = getImageDataResolver(api)
  if (!isOneCopy || !gatsbyResolver) return {}

  const isDefaultPlaceholder = entries.every(
    ({ pluginOptions: { defaults } }) =>
      !isRecord(defaults) || (defaults.placeholder ?? DOMINANT_COLOR) === DOMINANT_COLOR,
  )

  async function resolve(image: Node, args: Args, context: unknown, info: Info): Promise<unknown> {
    const wantsColor =
      args.placeholder === undefined ? isDefaultPlaceholder : args.placeholder === DOMINANT_COLOR
    // Another plugin's resolver in between may choose the placeholder itself.
    const isGatsbyResolver = info.originalResolver === gatsbyResolver
    if (!wantsColor || !isGatsbyResolver) return info.originalResolver(image, args, context, info)

    // GraphQL starts a node's fields together, so `smoothShadow` makes its request during this pause.
    await new Promise(setImmediate)
    const analysis = await getRequestedAnalysis(api, image.internal.contentDigest)
    if (analysis?.format !== "jpeg") return info.originalResolver(image, args, context, info)

    const data = await info.originalResolver(image, { ...args, placeholder: NONE }, context, info)
    return isRecord(data) ? { ...data, backgroundColor: analysis.colors.dominantColor } : data
  }
  return { gatsbyImageData: { resolve } }
}
