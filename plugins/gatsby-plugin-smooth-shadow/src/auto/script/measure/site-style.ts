import { isExplicitShadow } from "../../shared/explicit-shadow"
import { DECISION_ATTRIBUTE, KEYBOARD_FOCUS } from "../../shared/names"
import { getInlineStyle } from "../elements"
import { listPaintTransitions } from "../motion"
import { uncover } from "./uncover"

// Only this file reads the properties that our rules paint, and it never reads one while they cover it.

export interface SiteStyle {
  boxShadow: string
  filter: string
  borderRadius: string
  /** Whether the element had the keyboard's focus when it was read. */
  hasFocus?: boolean
}

const UNREAD: SiteStyle = { boxShadow: "none", filter: "none", borderRadius: "0px" }

const readings = new WeakMap<Element, SiteStyle>()
/** The elements that have been read since the page last changed. */
let fresh = new WeakSet<Element>()

function isCovered(element: Element): boolean {
  return element.matches(`[${DECISION_ATTRIBUTE}~=casts]`)
}

/** The selector searches all that is in an element, which is slow for a long list. So the element that has the focus is asked first. */
function hasKeyboardFocus(element: Element): boolean {
  const active = document.activeElement
  if (!active || !active.matches(":focus-visible")) return false
  return element.contains(active) || (active.contains(element) && element.matches(KEYBOARD_FOCUS))
}

/** A value that is in transition is read as it will end. */
function read(element: Element): void {
  const { boxShadow, filter, borderRadius } = getComputedStyle(element)
  const reading = { boxShadow, filter, borderRadius, hasFocus: hasKeyboardFocus(element) }
  for (const { effect } of listPaintTransitions(element)) {
    const end = (effect as KeyframeEffect).getKeyframes()[1]
    Object.assign(
      reading,
      end,
      end.borderTopLeftRadius && { borderRadius: end.borderTopLeftRadius },
    )
  }
  readings.set(element, reading)
  fresh.add(element)
}

/** What the site gives an element. For one that casts our shadow, it is what `rereadSiteStyles` found last. */
export function readSiteStyle(element: Element): SiteStyle {
  if (!isCovered(element)) read(element)
  return readings.get(element) || UNREAD
}

export function expireSiteStyles(): void {
  fresh = new WeakSet()
}

/** Reads what lies under the shadows that these elements cast. */
export function rereadSiteStyles(elements: Element[]): void {
  const stale = elements.filter((each) => !fresh.has(each) && isCovered(each))
  if (stale.length) uncover(stale, read)
}

export function hasExplicitShadow(element: HTMLElement): boolean {
  const style = getInlineStyle(element)
  return isExplicitShadow(style, (name) => style.getPropertyValue(name))
}
