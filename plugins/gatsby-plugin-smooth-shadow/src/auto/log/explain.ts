import { findPlainReason, isLoaded } from "../plain/candidates"
import { fillsBox, readOutline } from "../plain/fills-box"
import { leavesGaps } from "../shared/image-outline"
import type { Reason } from "../script/decide/place"
import { findExclusion, findMainImage } from "../script/elements"
import { hasExplicitShadow } from "../script/measure/site-style"
import { DECISION_ATTRIBUTE, PICTURES } from "../shared/names"

// Says why a picture has no shadow. Only `gatsby develop` includes this file.

/** Defined by webpack. */
declare const SMOOTH_SHADOW_SERVES_PLAIN: boolean

/** A picture that is hidden needs no explanation. */
const SCRIPT_REASONS: Record<Exclude<Reason, "hidden">, string> = {
  only: "It does not match the option only.",
  except: "It matches the option except, which by default is the site's nav, header and footer.",
  own: "It or its card keeps the site's own shadow, which is inline, a ring, an inset, a hard edge or a drop-shadow().",
  recolored: "The site recolours it with filter or mix-blend-mode.",
  logo: "It is a logo: it is small, and its edge has the colour of the page.",
  hero: "It is a hero: it is as wide as the window.",
  minor: "It is a small part of a card, such as an avatar.",
  cutout: "It is a cut-out in a card that has its own shadow.",
  tile: "It is a tile: it touches another picture, or a panel beside it.",
  cut: "Even a short shadow would be cut off, or would cross the edge of a box around it.",
  text: "Even a short shadow would make the text beside it harder to read.",
  alike: "Another picture with the same markup cannot have one, and alike pictures look alike.",
}

const PLAIN_REASONS = {
  off: "It is a plain picture, which the options plain: false and adapt: false leave alone.",
  unloaded: "It is a plain picture that has not loaded.",
  small: "It is a plain picture that is shown less than 120px wide or high.",
  svg: "It is a plain SVG.",
  host: "It is a plain picture from another host, whose pixels the browser does not let a page read.",
  pixels:
    "It is a plain picture that has a transparent background, or whose pixels cannot be read.",
}

const GAPS =
  "It does not fill its box, because of object-fit, or a clip-path, mask or padding on its <img>."
const BUILD =
  "The build gave it none. If it is a diagram, cannot be read or is transformed by a CMS, the terminal says so. Otherwise it opts out, or its image data did not come from a query."
const FILTER = "It is a cut-out, and a filter from the site's CSS takes the place of its shadow."

/** Explains a picture that never reached the script. */
function explainUnstyled(picture: HTMLElement): string {
  const image = findMainImage(picture)
  if (!image) return BUILD
  const reason = findExclusion(picture, image) || findPlainReason(picture, image)
  if (reason === "only" || reason === "except") return SCRIPT_REASONS[reason]
  if (reason === "built")
    return picture !== image && leavesGaps({ imgStyle: readOutline(image) }) ? GAPS : BUILD
  if (!SMOOTH_SHADOW_SERVES_PLAIN) return PLAIN_REASONS.off
  if (reason || !isLoaded(image)) return PLAIN_REASONS[reason || "unloaded"]
  return fillsBox(image) ? PLAIN_REASONS.pixels : GAPS
}

/** Takes a picture's outer element. Returns `undefined` if it has a shadow, or is not displayed. */
export function explainPicture(picture: HTMLElement): string | undefined {
  if (!picture.offsetWidth || hasExplicitShadow(picture)) return undefined
  if (!picture.matches(PICTURES)) return explainUnstyled(picture)
  const words = (picture.getAttribute(DECISION_ATTRIBUTE) || "").split(" ")
  const isReplaced =
    words.includes("filter") && !getComputedStyle(picture).filter.includes("drop-shadow")
  return isReplaced ? FILTER : SCRIPT_REASONS[words[0] as keyof typeof SCRIPT_REASONS]
}
