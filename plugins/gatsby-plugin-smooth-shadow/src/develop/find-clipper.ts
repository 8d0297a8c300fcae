import { spansWindow } from "../auto/script/decide/find-caster"
import { measureClip, measureInside, readOverflow } from "../auto/script/measure/clip"
import { getInsets, overlaps, type Rect } from "../auto/script/rect"
import { clamp } from "../color/clamp"
import { SIDES } from "../color/image-colors"

/** The x, y, blur and spread of each outer layer, as `getComputedStyle` writes them. */
const OUTER_LAYERS = /(\S+)px (\S+)px (\S+)px (\S+)px(?! inset)/g

/** How far an element's `box-shadow` plainly shows beyond each side, in px. The outer half of a blur is faint. */
function measureReach(element: Element): Rect {
  const reach = { top: 0, right: 0, bottom: 0, left: 0 }
  for (const layer of Array.from(getComputedStyle(element).boxShadow.matchAll(OUTER_LAYERS))) {
    const [x, y, blur, spread] = layer.slice(1).map(Number)
    const offsets = { top: -y, right: x, bottom: y, left: -x }
    for (const side of SIDES) reach[side] = Math.max(reach[side], offsets[side] + spread + blur / 2)
  }
  return reach
}

function clipsMost(ancestor: Element, picture: Rect, reach: Rect): boolean {
  const style = getComputedStyle(ancestor)
  const rect = ancestor.getBoundingClientRect()
  const inside = measureInside(ancestor, style, rect)
  const clip = measureClip(ancestor, readOverflow(ancestor, style), inside)
  // A slide that is out of sight has no shadow to miss.
  if (!clip || !overlaps(clip, picture)) return false

  // A cut along the side of the window does not show.
  const isWide = spansWindow(rect, document.documentElement.clientWidth)
  const sides = (isWide ? (["top", "bottom"] as const) : SIDES).filter((side) => reach[side] > 1)
  const room = getInsets(picture, clip)
  const shown = sides.reduce((sum, side) => sum + clamp(room[side] / reach[side], 0, 1), 0)
  return shown < sides.length / 2
}

/**
 * The nearest ancestor that cuts off most of an element's `box-shadow`. A filter is not judged,
 * because it may fall inside a cut-out's own transparent margin.
 */
export function findClipper(element: Element): Element | undefined {
  const rect = element.getBoundingClientRect()
  const reach = measureReach(element)
  for (let inner = element; inner.parentElement; inner = inner.parentElement) {
    if (getComputedStyle(inner).position === "fixed") break
    if (clipsMost(inner.parentElement, rect, reach)) return inner.parentElement
  }
  return undefined
}
