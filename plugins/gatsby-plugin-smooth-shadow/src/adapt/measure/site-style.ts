import { ACTIVE, DECISION_ATTRIBUTE, LIFTED_ATTRIBUTE } from "../names"

// Reads the shadow and the filter that the site gives an element, which ours may be covering.

interface SiteStyle {
  boxShadow: string
  filter: string
}

const restingStyles = new WeakMap<Element, SiteStyle>()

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
export function readSiteStyle(element: Element): SiteStyle {
  const isCasting = element.matches(`[${DECISION_ATTRIBUTE}~=casts]`)
  if (isCasting) element.setAttribute(LIFTED_ATTRIBUTE, "")
  const boxShadow = readFinalValue(element, "boxShadow")
  const filter = readFinalValue(element, "filter")
  if (isCasting) element.removeAttribute(LIFTED_ATTRIBUTE)
  return { boxShadow, filter }
}

/** The style without the pointer or the focus. An element that has had them all along gives its present style. */
export function readRestingStyle(element: Element): SiteStyle {
  if (!element.matches(ACTIVE)) restingStyles.set(element, readSiteStyle(element))
  return restingStyles.get(element) || readSiteStyle(element)
}

/** Whether the site has a shadow for the hover or focus state that an element is in. */
export function hasActiveShadow(element: Element): boolean {
  const resting = restingStyles.get(element)
  return readSiteStyle(element).boxShadow !== (resting ? resting.boxShadow : "none")
}
