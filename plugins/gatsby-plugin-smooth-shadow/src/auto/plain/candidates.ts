import { SMALL_PICTURE } from "../shared/thresholds"
import { MAIN_IMAGES } from "../script/measure/box"
import { findExclusion } from "../script/measure/measure"
import { OPT_OUT, PICTURES } from "../shared/names"

// A plain picture is one that the build could not reach, and that gets its colour in the browser.

export type PlainReason =
  "built" | "only" | "except" | "unloaded" | "small" | "svg" | "host" | "gaps"

/** The build has seen these. gatsby-source-wordpress writes the one exception into a post's HTML by itself. */
const BUILT =
  "[data-gatsby-image-wrapper]:not(.inline-gatsby-image-wrapper),.gatsby-resp-image-wrapper"

/** A picture's ratio may differ from its box's by this share without leaving a visible gap. */
const SAME_RATIO = 0.01

/** The outer elements that have their shadow from here, and not from the build. */
export const colored = new WeakSet<Element>()

/** The wrapper of gatsby-image, or else the `<img>` itself. gatsby-source-wordpress nests two wrappers. */
export function findOuterElement(element: HTMLElement): HTMLElement {
  const wrapper = element.parentElement?.closest<HTMLElement>(".gatsby-image-wrapper")
  return wrapper ? findOuterElement(wrapper) : element
}

/** Whether the build has given a picture a shadow, or has left it alone, or it opts out or is a placeholder. */
export function isSettledByBuild(image: HTMLImageElement): boolean {
  const outer = findOuterElement(image)
  return Boolean(
    image.closest(BUILT) ||
    (outer !== image && !image.matches(MAIN_IMAGES)) ||
    (outer.matches(PICTURES) && !colored.has(outer)) ||
    outer.style.getPropertyValue(OPT_OUT) ||
    /[?&]shadow=none\b/.test(image.src),
  )
}

function leavesGaps(image: HTMLImageElement): boolean {
  const { objectFit, clipPath, maskImage, padding, borderWidth } = getComputedStyle(image)
  const { naturalWidth, naturalHeight, clientWidth, clientHeight } = image
  const hasOtherRatio =
    Math.abs((naturalWidth * clientHeight) / (naturalHeight * clientWidth) - 1) > SAME_RATIO
  const isSmaller = naturalWidth < clientWidth || naturalHeight < clientHeight
  return (
    (/contain|scale-down/.test(objectFit) && hasOtherRatio) ||
    (/none|scale-down/.test(objectFit) && isSmaller) ||
    /\(/.test(clipPath + maskImage) ||
    // With a border, the padding is a mat, which can cast the shadow.
    (padding !== "0px" && borderWidth === "0px")
  )
}

/** Why an `<img>` is not worth reading. Whether it is opaque shows only in its pixels. */
export function findPlainReason(image: HTMLImageElement): PlainReason | undefined {
  if (isSettledByBuild(image)) return "built"
  const exclusion = findExclusion(findOuterElement(image), image)
  const url = image.currentSrc
  if (exclusion) return exclusion
  if (!image.complete || !image.naturalWidth) return "unloaded"
  if (Math.min(image.clientWidth, image.clientHeight) < SMALL_PICTURE) return "small"
  if (/^data:image\/svg|^[^?#]*\.svgz?([?#]|$)/i.test(url)) return "svg"
  if (/^http/.test(url) && !url.startsWith(`${location.origin}/`) && image.crossOrigin === null)
    return "host"
  // A single pixel that is stretched is the placeholder of a lazy loader.
  if (image.naturalWidth === 1) return "unloaded"
  if (leavesGaps(image)) return "gaps"
}
