import { isLooping } from "../motion"
import { spansWindow } from "../decide/find-caster"
import type { Box } from "../decide/place"
import { findPicture, MAIN_IMAGES } from "../elements"
import { getHeight, shrink, type Rect } from "../rect"
import type { Appearance, ReadAppearance } from "./appearance"
import { measureClip, measureInside, readSides } from "./clip"

export interface MeasuredBox extends Box, Appearance {
  element: HTMLElement
  parent?: MeasuredBox
}

export type MeasureBox = (element: HTMLElement) => MeasuredBox

/** Nothing taller is a card, so its pictures need not be counted. In px. */
const MAX_CARD_HEIGHT = 2000

export function getWindowWidth(): number {
  return document.documentElement.clientWidth
}

/** An element at `opacity: 0` counts as displayed, since it may be waiting to fade in. */
export function isDisplayed(element: Element): boolean {
  // Only `checkVisibility` knows of a closed `<details>` and of skipped content, and older browsers lack it.
  const isRendered =
    !element.checkVisibility || element.checkVisibility({ contentVisibilityAuto: true })
  return isRendered && (getComputedStyle(element).visibility === "visible" || isInLoop(element))
}

/** Endless keyframes show each slide in its turn, and fire no event when they do. */
function isInLoop(element: Element | null): boolean {
  if (!element || getComputedStyle(element).visibility === "visible") return false
  return isLooping(element) || isInLoop(element.parentElement)
}

/** Whether an element is in a fixed layer inside a box, as a dialog in a card is. */
function isFixedIn(box: Element, element: Element): boolean {
  if (element === box) return false
  return getComputedStyle(element).position === "fixed" || isFixedIn(box, element.parentElement!)
}

function measureRowWidth({ firstElementChild: first, lastElementChild: last }: Element): number {
  if (!first || !last || first === last || first.localName !== last.localName) return 0
  const a = first.getBoundingClientRect()
  const b = last.getBoundingClientRect()
  const isOneRow = a.top < b.bottom && b.top < a.bottom
  return isOneRow ? Math.max(a.right, b.right) - Math.min(a.left, b.left) : 0
}

function measurePictures(element: Element): Rect[] {
  return Array.from(element.querySelectorAll<HTMLElement>(MAIN_IMAGES))
    .filter((image) => isDisplayed(image) && !isFixedIn(element, image))
    .map((image) => findPicture(image).getBoundingClientRect())
}

/** Gives a function that measures each element once. Its results hold until the page scrolls or moves. */
export function createBoxMeasurer(readAppearance: ReadAppearance): MeasureBox {
  const boxes = new Map<Element, MeasuredBox>()
  return function measure(element): MeasuredBox {
    const known = boxes.get(element)
    if (known) return known

    const appearance = readAppearance(element)
    const { style } = appearance
    const rect = element.getBoundingClientRect()
    const inside = measureInside(element, style, rect)
    const padding = readSides(element, style, "padding-*")
    const mayBeCard =
      appearance.isSurface &&
      getHeight(rect) < MAX_CARD_HEIGHT &&
      !spansWindow(rect, getWindowWidth())
    const parent = style.position !== "fixed" && element.parentElement
    const box: MeasuredBox = Object.assign({}, appearance, {
      element,
      rect,
      content: shrink(inside, padding),
      clip: measureClip(element, appearance, inside),
      pictures: mayBeCard ? measurePictures(element) : [],
      rowWidth: measureRowWidth(element),
      sidePadding: Math.min(padding.left, padding.right),
      sideMargin: Math.min(parseFloat(style.marginLeft), parseFloat(style.marginRight)),
      parent: parent ? measure(parent) : undefined,
    })
    boxes.set(element, box)
    return box
  }
}
