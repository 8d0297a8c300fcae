import { isRecord } from "../../../input/rules"
import { SHAPING_CLASS } from "../shaping-class"
import { showingOf, type Showing } from "../shown"
import { staticProp, type Element } from "./props"
import { isKnown, UNKNOWN } from "./static-value"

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

/** `corners` are the radii of the picture, for its wrapper, whose box casts the shadow. */
export function shownBy(element: Element): Showing & { corners: object } {
  const { shown, placing } = showingOf((name) => {
    const value = staticProp(element, name)
    return isKnown(value) ? value : undefined
  })
  const { isShaped, corners } = outlineOf(element)
  return { shown, placing: { ...placing, isShaped }, corners }
}
