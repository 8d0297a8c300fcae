import { isRecord } from "../../../input/rules"
import type { ShownOptions } from "../../../shadow/options"
import { transformRules } from "../../../shadow/shown/rules"
import type { Placing } from "../../shadow-of"
import { staticProp, type Element } from "./props"
import { isKnown, UNKNOWN } from "./static-value"

interface Showing {
  shown: ShownOptions
  placing: Placing
  /** The radii of the picture, for its wrapper, whose box casts the shadow. */
  corners: object
}

/** Tailwind's and Bootstrap's names. No other class can be seen into. */
const SHAPING_CLASS = /\b(rounded|object-(fit-)?(contain|scale|none))\b/

/** What CSS on the `<img>` does to its outline. */
function outlineOf(element: Element): { isShaped: boolean; corners: object } {
  const [style, fit, classes] = ["imgStyle", "objectFit", "imgClassName"].map((name) =>
    staticProp(element, name),
  )
  const own = isRecord(style) ? style : {}
  const corners = Object.entries(own).filter(([name]) => name.endsWith("Radius"))
  const isShaped =
    style === UNKNOWN ||
    !isKnown(corners) ||
    !["cover", "fill"].includes(String(own.objectFit ?? fit ?? "cover")) ||
    Object.keys(own).some((name) => /^(clipPath|(Webkit)?mask|padding|transform$)/i.test(name)) ||
    SHAPING_CLASS.test(String(classes))
  return { isShaped, corners: isShaped ? {} : Object.fromEntries(corners) }
}

/** How an element shows its picture, from the props that gatsby-plugin-image reads. */
export function shownBy(element: Element): Showing {
  function positive(name: string): number | undefined {
    const value = staticProp(element, name)
    return typeof value !== "symbol" && Number(value) > 0 ? Number(value) : undefined
  }
  const [layout, transforms, letterbox] = ["layout", "transformOptions", "backgroundColor"].map(
    (name) => staticProp(element, name),
  )
  const isFullWidth = typeof layout === "string" && /^full[_-]?width$/i.test(layout)
  // Gatsby passes over keys that it does not know.
  const known =
    isRecord(transforms) &&
    isKnown(transforms) &&
    Object.entries(transforms).filter(([key]) => key in transformRules)
  const { isShaped, corners } = outlineOf(element)
  return {
    corners,
    shown: {
      ...(!isFullWidth && { width: positive("width"), height: positive("height") }),
      aspectRatio: positive("aspectRatio"),
      transformOptions: known ? Object.fromEntries(known) : undefined,
    },
    placing: {
      hasOwnSize: !isFullWidth,
      isShaped,
      letterbox: typeof letterbox === "string" ? letterbox : undefined,
    },
  }
}
