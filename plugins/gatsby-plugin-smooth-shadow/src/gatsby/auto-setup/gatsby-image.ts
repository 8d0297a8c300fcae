import { GatsbyImage as PlainImage, type GatsbyImageProps } from "gatsby-plugin-image"
import { createElement, type CSSProperties, type ReactElement } from "react"
import { BOX_PROPERTY, GAPS, PENDING, type AutoStyle } from "../../auto/shared/names"
import { isExplicitShadow } from "../../auto/shared/explicit-shadow"
import { hasRoundingClass, leavesGaps } from "../../auto/shared/image-outline"
import { IGNORED_PROP_WARNING } from "../features/static-image/ignored-prop"

// Under `auto`, webpack gives this to whatever imports gatsby-plugin-image. Every byte goes to browsers.

export * from "gatsby-plugin-image"
export { withArtDirection } from "./art-direction"

/** Defined by webpack. */
declare const SMOOTH_SHADOW_ADAPTS: boolean

type Props = GatsbyImageProps & {
  image?: { smoothShadow?: AutoStyle }
}

export function GatsbyImage(given: Props): ReactElement {
  if (process.env.NODE_ENV !== "production" && given.smoothShadow)
    console.warn(IGNORED_PROP_WARNING)
  const props = Object.assign({}, given)
  delete props.smoothShadow
  const shadow = props.image && props.image.smoothShadow
  const own: CSSProperties = props.style || {}
  const isExplicit = isExplicitShadow(own, (name) => own[name as keyof CSSProperties])
  if (shadow && given.smoothShadow !== false && !isExplicit) {
    // A filter follows any outline. Only the script in the page can find a card, or the corners that a class gives.
    const hasGaps = shadow[BOX_PROPERTY] && leavesGaps(props)
    const isPending = shadow[BOX_PROPERTY] && hasRoundingClass(props)
    if (SMOOTH_SHADOW_ADAPTS || !(hasGaps || isPending))
      props.style = Object.assign(
        { borderRadius: (props.imgStyle || {}).borderRadius },
        SMOOTH_SHADOW_ADAPTS && isPending && { [PENDING]: 1 },
        SMOOTH_SHADOW_ADAPTS && hasGaps && { [GAPS]: 1 },
        shadow,
        own,
      )
  }
  return createElement(PlainImage, props)
}
