import { findPlainReason, isLoaded, isSvg } from "../plain/candidates"
import { readOutline } from "../plain/fills-box"
import { leavesGaps } from "../shared/image-outline"
import type { Reason } from "../script/decide/place"
import { findMainImage } from "../script/elements"
import { findExclusion, isForced } from "../script/scope"
import { hasExplicitShadow } from "../script/measure/site-style"
import {
  DECISION_ATTRIBUTE,
  PENDING,
  PICTURES,
  SCALE_PROPERTY,
  STRENGTH_PROPERTY,
} from "../shared/names"
import { SMALL_PICTURE } from "../shared/thresholds"

// Says why a picture has no shadow. Only `gatsby develop` includes this file.

/** Defined by webpack. */
declare const SMOOTH_SHADOW_SERVES_PLAIN: boolean

/** No one misses the shadow of a picture of up to this size, which is the largest that is usual for icons. In px. */
const MAX_ICON_SIZE = 64

const GAPS =
  "It does not fill its box, because of object-fit, or a clip-path, mask or padding on its <img>."

/** A picture that is hidden needs no explanation. */
const SCRIPT_REASONS: Record<Exclude<Reason, "hidden">, string> = {
  only: "It does not match the option only.",
  except: "It matches the option except, which by default is the site's nav, header and footer.",
  own: "It or its card keeps the site's own shadow, which is inline, a thick ring, an inset, a hard edge or a drop-shadow().",
  recolored: "The site recolours it with filter or mix-blend-mode.",
  logo: "It is a logo: it is small or is named so, and its edge has the colour of the page.",
  icon: "It is an icon: it is small, and has a transparent background.",
  gaps: GAPS,
  hero: "It is a hero: it is as wide as the window, or it is large and flush with a side of the window.",
  minor: "It is a small part of a card, such as an avatar.",
  cutout: "It is a cut-out in a card that has its own shadow.",
  tile: "It is a tile: it touches another picture, or a panel beside it.",
  cut: "Even a short shadow would be cut off, or would cross the edge of a box around it.",
  text: "Even a short shadow would make the text beside it harder to read.",
  alike: "Another picture of its row cannot have one, and the pictures of a row look alike.",
}

const PLAIN_REASONS = {
  off: "It is a plain picture, which the options plain: false and adapt: false leave alone.",
  small: "It is a small plain picture: less than 120px wide or high, or on a phone about 100px.",
  svg: "It is a plain SVG.",
  host: "It is a plain picture from another host, whose pixels the browser does not let a page read.",
  pixels:
    "It is a plain picture that has a transparent background, or whose pixels cannot be read, or only by blocking the page.",
}

const BUILD =
  "The build gave it none. If it is a diagram, cannot be read or is transformed by a CMS, the terminal says so. Otherwise it opts out, or its image data did not come from a query."
const FILTER = "It is a cut-out, and a filter from the site's CSS takes the place of its shadow."

const IGNORED_PARAMETER =
  "?shadow= works only on the pictures of Markdown and MDX, and a plain <img> takes only ?shadow=none. To insist on its shadow, use the option always."

function isIcon(picture: HTMLElement, image: HTMLImageElement): boolean {
  const sides = [picture.offsetWidth, picture.offsetHeight]
  return Math.max(...sides) <= MAX_ICON_SIZE || (isSvg(image) && Math.min(...sides) < SMALL_PICTURE)
}

/** Explains a picture that has no colour. */
function explainUnstyled(picture: HTMLElement, image: HTMLImageElement): string | undefined {
  const reason = findExclusion(picture, image) || findPlainReason(picture, image)
  if (reason === "only" || reason === "except") return SCRIPT_REASONS[reason]
  if (reason === "built")
    return picture !== image && leavesGaps({ imgStyle: readOutline(image) }) ? GAPS : BUILD
  if (!isLoaded(image)) return undefined
  if (!SMOOTH_SHADOW_SERVES_PLAIN) return PLAIN_REASONS.off
  return PLAIN_REASONS[reason || "pixels"]
}

/** The script's decision, or under `adapt: false` that of the CSS rules. */
function readDecision(picture: HTMLElement, image: HTMLImageElement): string[] {
  const isLogo = picture.style.getPropertyValue(PENDING) && !isForced(picture, image)
  const ruled = findExclusion(picture, image) || (isLogo ? "logo" : "")
  return (picture.getAttribute(DECISION_ATTRIBUTE) || ruled).split(" ")
}

/** Takes a picture's outer element. Returns `undefined` if it has a shadow, or if no one would miss one. */
export function explainPicture(picture: HTMLElement): string | undefined {
  const image = findMainImage(picture)
  if (!image || isIcon(picture, image) || hasExplicitShadow(picture)) return undefined
  if (!picture.matches(PICTURES)) return explainUnstyled(picture, image)

  const style = getComputedStyle(picture)
  const control = [STRENGTH_PROPERTY, SCALE_PROPERTY].find(
    (name) => parseFloat(style.getPropertyValue(name)) === 0,
  )
  if (control) return `The site sets ${control} to 0.`
  const words = readDecision(picture, image)
  const isReplaced = words.includes("filter") && !style.filter.includes("drop-shadow")
  return isReplaced ? FILTER : SCRIPT_REASONS[words[0] as keyof typeof SCRIPT_REASONS]
}

/** The build takes the parameter off each picture for which it has worked. */
export function explainParameter(picture: HTMLElement): string | undefined {
  const image = findMainImage(picture)
  const isIgnored = image && /[?&]shadow=(?!none\b)/.test(image.src) && !hasExplicitShadow(picture)
  return isIgnored ? IGNORED_PARAMETER : undefined
}
