import { isExplicitShadow } from "../../shared/explicit-shadow"
import { DECISION_ATTRIBUTE, LIFTED_ATTRIBUTE } from "../../shared/names"

// Reads the shadow and the filter that the site gives an element, which ours may be covering.

interface SiteStyle {
  boxShadow: string
  filter: string
}

/** A value that is in transition is read as it will end. */
function readFinalValue(element: Element, name: keyof SiteStyle): string {
  const style = getComputedStyle(element)
  const value = style[name]
  if (style.transitionDuration === "0s") return value
  for (const animation of element.getAnimations()) {
    const end =
      "transitionProperty" in animation && (animation.effect as KeyframeEffect).getKeyframes()[1]
    if (end && end[name]) return end[name] as string
  }
  return value
}

/** Our shadow is back before anything is painted, which also cancels the transition that lifting it began. */
export function readSiteStyle(element: Element, mayLift: boolean): SiteStyle {
  const isCasting = mayLift && element.matches(`[${DECISION_ATTRIBUTE}~=casts]`)
  if (isCasting) element.setAttribute(LIFTED_ATTRIBUTE, "")
  const boxShadow = readFinalValue(element, "boxShadow")
  const filter = readFinalValue(element, "filter")
  if (isCasting) element.removeAttribute(LIFTED_ATTRIBUTE)
  return { boxShadow, filter }
}

export function hasExplicitShadow({ style }: HTMLElement): boolean {
  return isExplicitShadow(style.boxShadow, style.filter, style.getPropertyValue("--shadow"))
}
