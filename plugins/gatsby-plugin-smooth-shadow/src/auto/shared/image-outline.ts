import type { CSSProperties } from "react"

// What the props of `GatsbyImage` and `StaticImage` do to the outline of the `<img>`. Classes are
// known by Tailwind's and Bootstrap's names. Under `auto`, this file goes to browsers.

export interface OutlineProps {
  imgClassName?: string
  imgStyle?: CSSProperties
  objectFit?: string
}

export function hasRoundingClass(props: OutlineProps): boolean {
  return /\brounded\b(?!\S*-(none|0)\b)/.test(`${props.imgClassName}`)
}

/** Whether the picture may not fill its wrapper, whose box would then cast a shadow around empty space. */
export function leavesGaps(props: OutlineProps): boolean {
  const style = props.imgStyle || {}
  const classes = `${props.imgClassName} object-${style.objectFit || props.objectFit}`
  return (
    /\bobject-(fit-)?(contain|scale|none)\b/.test(classes) ||
    /(clipPath|mask|padding)\w*":(?!0[,}]|"(0|0px|none)"|null)/i.test(JSON.stringify(style))
  )
}
