import { GatsbyImage as Plain, type GatsbyImageProps } from "gatsby-plugin-image"
import { createElement, type CSSProperties, type ReactElement } from "react"
import { SHAPING_CLASS } from "../kinds/shaping-class"
import type { CustomStyle } from "../shadow-of"

// Under `auto`, webpack gives this to whatever imports gatsby-plugin-image. Every byte goes to browsers.

export * from "gatsby-plugin-image"

type Style = CSSProperties & { "--shadow"?: string }

type Props = GatsbyImageProps & {
  image?: { smoothShadow?: CustomStyle }
  style?: Style
}

export function GatsbyImage(given: Props): ReactElement {
  const props = Object.assign({}, given)
  delete props.smoothShadow
  const shadow = props.image && props.image.smoothShadow
  const own: Style = props.style || {}
  const inner = props.imgStyle || {}
  const isNamed = own.boxShadow || own["--shadow"] || /drop-shadow/.test(`${own.filter}`)
  // The wrapper's box would cast a shadow around empty space.
  const isShaped =
    inner.clipPath ||
    SHAPING_CLASS.test(`${props.imgClassName} object-${inner.objectFit || props.objectFit}`)
  if (
    shadow &&
    given.smoothShadow !== false &&
    !isNamed &&
    !(isShaped && shadow["--smooth-shadow"])
  )
    props.style = Object.assign({ borderRadius: inner.borderRadius }, shadow, own)
  return createElement(Plain, props)
}
