import { isRecord } from "../../../input/rules"
import { hasRoundingClass, leavesGaps } from "../../../auto/shared/image-outline"
import type { Args } from "../../shown/arguments"
import { SHARP_ARGUMENTS } from "../../shown/sharp"
import { getStaticProp, type Element } from "./props"
import type { StyleRequest } from "./request"
import { isKnown, UNKNOWN } from "./static-value"

/** What CSS on the `<img>` does to its outline. `corners` are its radii, which are copied to the wrapper that casts the shadow. */
export function readOutline(element: Element): Pick<StyleRequest, "outline"> & { corners: object } {
  const [style, fit, classes] = ["imgStyle", "objectFit", "imgClassName"].map((name) =>
    getStaticProp(element, name),
  )
  const own = isRecord(style) ? style : {}
  const corners = Object.entries(own).filter(([name]) => name.endsWith("Radius"))
  const known = Object.fromEntries(Object.entries(own).filter(([, value]) => isKnown(value)))
  const props = { imgStyle: known, imgClassName: String(classes), objectFit: String(fit) }
  if ("transform" in own || leavesGaps(props)) return { outline: "shaped", corners: {} }
  // A value that is known only at run time may be one that shapes the picture.
  const assumed = Object.entries(own).map(([name, value]) => [name, isKnown(value) ? value : "?"])
  const isUnknown =
    style === UNKNOWN ||
    !isKnown([corners, own.objectFit ?? fit]) ||
    leavesGaps({ imgStyle: Object.fromEntries(assumed) }) ||
    hasRoundingClass(props)
  return isUnknown
    ? { outline: "unknown", corners: {} }
    : { outline: "box", corners: Object.fromEntries(corners) }
}

/** The props that gatsby-plugin-image passes to gatsby-plugin-sharp, as far as they are known at build time. */
export function readSharpProps(element: Element): Args {
  const props = SHARP_ARGUMENTS.map((name) => [name, getStaticProp(element, name)])
  return Object.fromEntries(props.filter(([, value]) => isKnown(value)))
}
