import type { Side } from "../../../color/image-colors"
import { mapRect, shrink, type Rect } from "../rect"

/** What an element does with the paint that leaves its box. */
export interface Overflow {
  clipsX: boolean
  clipsY: boolean
  scrolls?: boolean
  /** How far the clip lies outside each side, as a negative length in px. */
  clipInsets: Rect
}

/** Reads a length on each side, in painted px. In the name, `*` stands for the side. */
export function readSides(element: Element, style: CSSStyleDeclaration, name: string): Rect {
  const read = (side: Side): number => parseFloat(style.getPropertyValue(name.replace("*", side)))
  const sides = {
    top: read("top"),
    right: read("right"),
    bottom: read("bottom"),
    left: read("left"),
  }
  return mapRect(sides, (px) => px * getZoom(element))
}

/** How many px are painted for each px of an element's CSS. */
export function getZoom(element: Element): number {
  return element.currentCSSZoom || 1
}

/** The root and the body have no box of their own, since their backgrounds apply to the window. Nor has an inline link. */
export function hasBox(element: Element, style: CSSStyleDeclaration): boolean {
  const isPage = element.contains(document.body)
  return !isPage && (element.matches("img") || !/^(inline|contents)$/.test(style.display))
}

/** `overflow-clip-margin` moves a clip outwards, and so does a `clip-path` such as `inset(-60px 0)`. */
function readClipInsets({ overflow, overflowClipMargin, clipPath }: CSSStyleDeclaration): Rect {
  const inset = overflow === "visible" && /^inset\((.+?)( round|\))/.exec(clipPath)
  const margin = (overflow === "clip" && parseFloat(overflowClipMargin)) || 0
  const [top, right = top, bottom = top, left = right] = inset
    ? inset[1].split(" ").map((length) => Math.min(0, parseFloat(length) || 0))
    : [-margin]
  return { top, right, bottom, left }
}

export function readOverflow(element: Element, style: CSSStyleDeclaration): Overflow {
  // The body's overflow applies to the window, unless the root has set one.
  const mayClip =
    hasBox(element, style) ||
    (element === document.body && getComputedStyle(document.documentElement).overflow !== "visible")
  const clipsPaint =
    /paint|strict|content/.test(style.contain) ||
    style.contentVisibility === "auto" ||
    style.clipPath !== "none"
  return {
    clipsX: mayClip && (clipsPaint || style.overflowX !== "visible"),
    clipsY: mayClip && (clipsPaint || style.overflowY !== "visible"),
    scrolls:
      mayClip &&
      /auto|scroll/.test(style.overflowY) &&
      element.scrollHeight > element.clientHeight + 1,
    clipInsets: readClipInsets(style),
  }
}

/** The box inside an element's borders. */
export function measureInside(element: Element, style: CSSStyleDeclaration, rect: Rect): Rect {
  return shrink(rect, readSides(element, style, "border-*-width"))
}

/** The area in which an element's content can be seen, with all that scrolling reveals. It is `undefined` if nothing is cut off. */
export function measureClip(element: Element, overflow: Overflow, box: Rect): Rect | undefined {
  const { clipsX, clipsY, scrolls, clipInsets } = overflow
  if (!clipsX && !clipsY) return undefined
  const inside = shrink(box, clipInsets)
  const zoom = getZoom(element)
  const above = scrolls ? zoom * element.scrollTop : 0
  const below = scrolls ? zoom * (element.scrollHeight - element.clientHeight) - above : 0
  return {
    top: clipsY ? inside.top - above : -Infinity,
    right: clipsX ? inside.right : Infinity,
    bottom: clipsY ? inside.bottom + below : Infinity,
    left: clipsX ? inside.left : -Infinity,
  }
}
