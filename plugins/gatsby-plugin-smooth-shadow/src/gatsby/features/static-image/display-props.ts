import { isRecord } from "../../../input/rules"
import { hasRoundingClass, leavesGaps } from "../../../auto/shared/image-outline"
import { readDisplay, type DisplayAndHints } from "../display"
import { getStaticProp, type Element } from "./props"
import { isKnown, UNKNOWN } from "./static-value"

/** What CSS on the `<img>` does to its outline. */
function readOutline(element: Element): { isShaped: boolean; corners: object } {
  const [style, fit, classes] = ["imgStyle", "objectFit", "imgClassName"].map((name) =>
    getStaticProp(element, name),
  )
  const own = isRecord(style) ? style : {}
  const corners = Object.entries(own).filter(([name]) => name.endsWith("Radius"))
  // A value that is known only at run time may be one that shapes the picture.
  const assumed = Object.entries(own).map(([name, value]) => [name, isKnown(value) ? value : "?"])
  const props = {
    imgStyle: Object.fromEntries(assumed),
    imgClassName: String(classes),
    objectFit: String(fit),
  }
  const isShaped =
    style === UNKNOWN ||
    !isKnown([corners, own.objectFit ?? fit]) ||
    "transform" in own ||
    leavesGaps(props) ||
    hasRoundingClass(props)
  return { isShaped, corners: isShaped ? {} : Object.fromEntries(corners) }
}

/** `corners` are the picture's radii. They are copied to its wrapper, whose box casts the shadow. */
export function readDisplayProps(element: Element): DisplayAndHints & { corners: object } {
  const { display, hints } = readDisplay((name) => {
    const value = getStaticProp(element, name)
    return isKnown(value) ? value : undefined
  })
  const { isShaped, corners } = readOutline(element)
  return { display, hints: { ...hints, isShaped }, corners }
}
