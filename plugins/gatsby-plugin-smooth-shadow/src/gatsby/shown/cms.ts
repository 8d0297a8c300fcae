import { isRecord } from "../../input/rules"
import { getRatio, type Shown } from "../../shadow/display/shown"
import type { Display, TransformOptions } from "../../shadow/options"
import type { Image } from "../analysis/image"
import { hasImageCdn } from "../internals/run"
import { isRemoteFile, type ImageDataCall } from "../schema/siblings"
import type { SiteContext } from "../settings/site-context"
import {
  dropUnaskedCrop,
  readLayout,
  readSize,
  readTransforms,
  toShown,
  type Args,
} from "./arguments"
import { explainUnfollowedEffect } from "./cms-effects"
import { addSharpDefaults } from "./sharp"

// Each CMS has arguments of its own, but all their results have a width and a height. So the result
// is trusted, and the arguments serve where it is not known yet, as for a deferred page.

/** Results are rounded to whole pixels, so a ratio this close to that of the arguments is the same crop. */
const SAME_RATIO = 0.02

/** The fits of RemoteFile, Sanity and imgix under which a picture keeps its own shape. */
const UNCROPPED_FIT = /^(inside|outside|max|clip)$/i

/** imgix and Sanity both take the saturation from the URL. */
const GRAYSCALE_URL = /[?&]sat=-100\b/

function readImgix({ imgixParams }: Args): Args {
  return isRecord(imgixParams) ? imgixParams : {}
}

function readRequestedSize(args: Args): Display {
  const imgix = readImgix(args)
  const size = readSize({ ...args, width: args.width ?? imgix.w, height: args.height ?? imgix.h })
  if (!UNCROPPED_FIT.test(String(args.fit ?? imgix.fit))) return size
  return size.width ? { width: size.width } : { height: size.height }
}

function readShownSize(args: Args, result: Args): Display {
  const requested = readRequestedSize(args)
  const actual = readSize(result)
  const requestedRatio = getRatio(requested)
  const actualRatio = getRatio(actual)
  const isAsRequested =
    !actualRatio || (requestedRatio && Math.abs(actualRatio / requestedRatio - 1) < SAME_RATIO)
  const aspectRatio = isAsRequested ? requestedRatio : actualRatio

  if (readLayout({ ...args, ...result }) === "fullWidth") return { aspectRatio }
  const width = actual.width ?? requested.width
  return width ? { width, aspectRatio } : { height: requested.height, aspectRatio }
}

/** Each source plugin has its own names for the sides and corners. */
function toCompassFocus(cropFocus: unknown): string {
  const has = (side: string): boolean => String(cropFocus).toLowerCase().includes(side)
  const row = has("top") ? "north" : has("bottom") ? "south" : ""
  return row + (has("left") ? "west" : has("right") ? "east" : "")
}

function obeysCropFocus({ type, field, args }: ImageDataCall): boolean {
  // Without an image CDN, Gatsby crops a RemoteFile itself, and always at the centre.
  if (field.name === "gatsbyImage" && isRemoteFile(type)) return hasImageCdn()
  // Contentful's API takes a focus only with a `resizingBehavior` that crops or pads.
  const isContentful = field.args.some(({ name }) => name === "resizingBehavior")
  return !isContentful || /^(pad|fill|crop|thumb)$/i.test(String(args.resizingBehavior))
}

function readCmsTransforms(call: ImageDataCall, result: Args): TransformOptions | undefined {
  const { args } = call
  const cropFocus = obeysCropFocus(call) && toCompassFocus(args.cropFocus)
  const grayscale =
    Number(readImgix(args).sat) === -100 || GRAYSCALE_URL.test(JSON.stringify(result.images ?? ""))
  return readTransforms({
    ...readTransforms(args.transformOptions),
    ...(cropFocus && { cropFocus }),
    ...(grayscale && { grayscale }),
  })
}

/** `unfollowed` says how the CMS changes the picture beyond its view, if it does. */
export function readCmsPicture(
  site: SiteContext,
  image: Image,
  call: ImageDataCall,
  imageData?: unknown,
): Shown & { unfollowed?: string } {
  const args = image.isServedBySharp ? addSharpDefaults(site.api, call.args) : call.args
  const result = isRecord(imageData) ? imageData : {}
  const transformOptions = readCmsTransforms({ ...call, args }, result)
  const display = { ...readShownSize(args, result), transformOptions }
  const shown = dropUnaskedCrop(toShown(site, display, { cropFocus: image.cropFocus }))
  return { ...shown, unfollowed: explainUnfollowedEffect(args) }
}
