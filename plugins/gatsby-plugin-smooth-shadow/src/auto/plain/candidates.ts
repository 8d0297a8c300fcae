import { findExclusion, isForced } from "../script/scope"
import { OPT_OUT, PICTURES } from "../shared/names"
import { SMALL_PICTURE } from "../shared/thresholds"

// A plain picture is one that the build could not reach, and that gets its colour in the browser.

export type PlainReason = "built" | "only" | "except" | "small" | "svg" | "host"

/** The build has seen these. gatsby-source-wordpress writes the one exception into a post's HTML by itself. */
const BUILT =
  "[data-gatsby-image-wrapper]:not(.inline-gatsby-image-wrapper),.gatsby-resp-image-wrapper"

/** In a narrow window, a picture whose sides are these shares of its width is large enough: a grid has three columns there. */
const SHORT_SIDE_SHARE = 0.2
const LONG_SIDE_SHARE = 0.26

export function isSvg(image: HTMLImageElement): boolean {
  return /^data:image\/svg|^[^?#]*\.svgz?([?#]|$)/i.test(image.currentSrc || image.src)
}

function isSmall({ clientWidth, clientHeight }: Element): boolean {
  const isUnder = (side: number, share: number): boolean =>
    side < Math.min(SMALL_PICTURE, share * innerWidth)
  return (
    isUnder(Math.min(clientWidth, clientHeight), SHORT_SIDE_SHARE) ||
    isUnder(Math.max(clientWidth, clientHeight), LONG_SIDE_SHARE)
  )
}

/** The pictures that have their shadow from here, and not from the build. */
export const colored = new WeakSet<Element>()

/** Why a picture is not worth reading. It is `built` if the build has dealt with it, or it opts out. */
export function findPlainReason(
  picture: HTMLElement,
  image: HTMLImageElement,
): PlainReason | undefined {
  const url = image.currentSrc || image.src
  if (
    image.closest(BUILT) ||
    (picture.matches(PICTURES) && !colored.has(picture)) ||
    picture.style.getPropertyValue(OPT_OUT) ||
    /[?&]shadow=none\b/.test(image.src)
  )
    return "built"
  if (isSvg(image)) return "svg"
  if (isSmall(image) && !isForced(picture, image)) return "small"
  if (/^http/.test(url) && !url.startsWith(`${location.origin}/`) && image.crossOrigin === null)
    return "host"
  return findExclusion(picture, image)
}

/** A single pixel that is stretched is the placeholder of a lazy loader. */
export function isLoaded(image: HTMLImageElement): boolean {
  return image.complete && image.naturalWidth > 1
}
