import { ACTIVE, DECISION_ATTRIBUTE, LIFTED_ATTRIBUTE, PICTURES } from "../../shared/names"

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
function readSiteStyle(element: Element): SiteStyle {
  const isCasting = element.matches(`[${DECISION_ATTRIBUTE}~=casts]`)
  if (isCasting) element.setAttribute(LIFTED_ATTRIBUTE, "")
  const boxShadow = readFinalValue(element, "boxShadow")
  const filter = readFinalValue(element, "filter")
  if (isCasting) element.removeAttribute(LIFTED_ATTRIBUTE)
  return { boxShadow, filter }
}

/** A hidden copy has neither the pointer nor the focus. */
function readStyleOfCopy(element: Element): SiteStyle {
  const copy = element.cloneNode() as HTMLElement
  copy.style.display = "none"
  element.before(copy)
  const style = readSiteStyle(copy)
  copy.remove()
  return style
}

/** The style that an element has without the pointer or the focus. */
export function readRestingStyle(element: Element): SiteStyle {
  const isActive = element.matches(ACTIVE)
  if (isActive && restingStyles.has(element)) return restingStyles.get(element)!
  const present = readSiteStyle(element)
  // Only a picture or its card is copied. A copy of a radio button, for one, would uncheck it.
  const holdsPicture = (): unknown => element.matches(PICTURES) || element.querySelector(PICTURES)
  if (isActive && (present.boxShadow === "none" || !holdsPicture())) return present
  restingStyles.set(element, isActive ? readStyleOfCopy(element) : present)
  return restingStyles.get(element)!
}

/** Whether the site has a shadow for the hover or focus state that an element is in. */
export function hasActiveShadow(element: Element): boolean {
  const resting = restingStyles.get(element)
  return readSiteStyle(element).boxShadow !== (resting ? resting.boxShadow : "none")
}
