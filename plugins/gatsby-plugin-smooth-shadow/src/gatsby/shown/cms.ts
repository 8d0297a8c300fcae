import { isRecord } from "../../input/rules"
import { getRequestedRatio } from "../../shadow/display/view"
import type { Display, TransformOptions } from "../../shadow/options"
import type { Image } from "../analysis/image"
import type { Api } from "../state"
import { readLayout, readSize, readTransforms, type Args } from "./arguments"
import { addSharpDefaults } from "./sharp"
import type { Shown } from "./shown"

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
  const requestedRatio = getRequestedRatio(requested)
  const actualRatio = getRequestedRatio(actual)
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

function readCmsTransforms(args: Args, result: Args): TransformOptions | undefined {
  const cropFocus = toCompassFocus(args.cropFocus)
  const grayscale =
    Number(readImgix(args).sat) === -100 || GRAYSCALE_URL.test(JSON.stringify(result.images ?? ""))
  const transforms = {
    ...readTransforms(args),
    ...(cropFocus && { cropFocus }),
    ...(grayscale && { grayscale }),
  }
  return Object.keys(transforms).length ? transforms : undefined
}

/** It gives no hints, because we analyse a small copy, whose size says nothing. */
export function readCmsDisplay(
  api: Api,
  image: Pick<Image, "isServedBySharp">,
  given: Args,
  imageData?: unknown,
): Shown {
  const args = image.isServedBySharp ? addSharpDefaults(api, given) : given
  const result = isRecord(imageData) ? imageData : {}
  return {
    display: { ...readShownSize(args, result), transformOptions: readCmsTransforms(args, result) },
  }
}
