import type { Image } from "../analysis/image"
import type { Analysis } from "../analysis/key"
import { UNREADABLE } from "../analysis/request"

/** Why a picture looks better without a shadow, if it does. Only `auto` and posts ask. */
export function findSkipReason(image: Image, analysis: Analysis): string | undefined {
  if (analysis === UNREADABLE) return "it cannot be read"
  if (!analysis.suitsShadow)
    return "it has a transparent background, and looks like a diagram, text or line art, or is partly translucent, or has a shadow already"
  if (analysis.needsBackdrop && image.hasBackdrop)
    return "it is a black shape, which needs the background that gatsby-remark-images paints behind it"
  return undefined
}
