import { readElementSize } from "../../input/css-size"
import type { Shown } from "../../shadow/display/shown"
import { listRemarkPlugins, type MarkdownPlugin } from "../settings/remark-entries"
import type { SiteContext } from "../settings/site-context"
import { addFileSize, dropUnaskedCrop, readTransforms, toShown } from "./arguments"

/** What a post's HTML says of one picture. The post is cached with it. */
export interface PostLayout {
  width?: number
  height?: number
  /** Whether gatsby-remark-images has processed it. */
  isProcessed?: boolean
}

/** The largest width or height that a shadow's options accept. */
const MAX_SIZE = 100_000

/** Takes the attributes of an `<img>`, or of the wrapper that gatsby-remark-images has put around it. */
export function readTagSize(attributes: Record<string, string>): PostLayout {
  const { max, ...size } = readElementSize(attributes)
  // Given both sides, a browser stretches the picture where Gatsby would crop it. So only one side is passed on.
  const side = size.width || (!size.height && max.width) ? "width" : "height"
  const length = Math.min(size[side] ?? Infinity, max[side] ?? Infinity)
  return length <= MAX_SIZE ? { [side]: length } : {}
}

/** The options of gatsby-remark-images crop and transform every picture that it processes. */
export function readPostPicture(
  site: Omit<SiteContext, "retryNextRun">,
  markdownPlugin: MarkdownPlugin,
  { width, height, isProcessed }: PostLayout,
): Shown {
  const entries = isProcessed ? listRemarkPlugins(site.api, markdownPlugin).flat() : []
  const options = entries.filter(({ name }) => name === "gatsby-remark-images").pop()?.pluginOptions
  const aspectRatio = Number(options?.maxWidth) / Number(options?.maxHeight) || undefined
  const transformOptions = readTransforms(options)
  return addFileSize(
    dropUnaskedCrop(toShown(site, { width, height, aspectRatio, transformOptions })),
  )
}
