import { WRAPPERS } from "../../shared/names"
import { listAncestors } from "../decide/decide"
import { dwarfs } from "../decide/find-caster"
import { follows, listChildren, listSiblings } from "../elements"
import { getLightness, type Ground } from "../../../color/ground"
import type { Neighbor } from "../decide/place"
import { contains, getArea, getWidth, mapRect, shrink, overlaps, type Rect } from "../rect"
import { isDisplayed, type MeasuredBox } from "./box"
import { paintColor } from "./computed-values"
import { guessPictureGround, type Appearance, type ReadAppearance } from "./appearance"

// Finds what is painted around a box. It climbs from the box, and enters only the siblings that come near.

export interface Surroundings {
  neighbors: Neighbor[]
  /** Every element that was looked at, whether or not it is painted. */
  nearby: Element[]
  /** What the shadow falls on. */
  ground: Ground
}

export type FindSurroundings = (
  caster: MeasuredBox,
  reach: Rect,
  isFadedOut: boolean,
) => Surroundings

const MEDIA = `img,video,${WRAPPERS}`

/** Text whose lightness is this far from its background's stays legible under a short shadow. #555 on white is. */
const STRONG_CONTRAST = 0.62
/** Neighbours are looked for at least this far away, in px. */
const MIN_DISTANCE = 8

function isOwnLayer({ style }: Appearance): boolean {
  return style.position === "fixed" || style.position === "sticky"
}

function selectContents(node: Node): Range {
  const range = document.createRange()
  range.selectNodeContents(node)
  return range
}

/** Whether a clip leaves no room for anything beside a box, as in a slider of one slide at a time. */
function isShownAlone(caster: MeasuredBox): boolean {
  return listAncestors(caster).some(
    ({ clip }) => clip && getWidth(clip) < getWidth(caster.rect) + MIN_DISTANCE,
  )
}

/** Which of two backdrops lies on top is not known, so the darker one counts. */
function combineGrounds(a: Ground, b: Ground): Ground {
  const { rgb } = getLightness(a.rgb) < getLightness(b.rgb) ? a : b
  return { rgb, isKnown: a.isKnown && b.isKnown }
}

export function createSurroundingsFinder(readAppearance: ReadAppearance): FindSurroundings {
  const rects = new Map<Node, Rect>()

  function measureNode(node: Node): Rect {
    if (!rects.has(node))
      rects.set(
        node,
        (node instanceof Element ? node : selectContents(node)).getBoundingClientRect(),
      )
    return rects.get(node)!
  }

  return (caster, reach, isFadedOut) => {
    const zone = shrink(
      caster.rect,
      mapRect(reach, (length) => -Math.max(MIN_DISTANCE, length)),
    )
    if (isShownAlone(caster)) {
      zone.left = caster.rect.left + 1
      zone.right = caster.rect.right - 1
    }
    const nearby: Element[] = []
    const neighbors: Neighbor[] = []
    let ground = caster.behind
    let hasFoundBackground = false

    function visitText(text: Node): void {
      const element = text.parentElement!
      const { style, ground: behind, textFill } = readAppearance(element)
      const ink = paintColor(style.webkitTextFillColor, textFill || behind)
      const contrast = Math.abs(getLightness(ink.rgb) - getLightness(behind.rgb))
      const kind = contrast > STRONG_CONTRAST ? "text" : "faint text"
      for (const rect of Array.from(selectContents(text).getClientRects()))
        neighbors.push({ kind, rect, element })
    }

    /** Whether an element's background is painted after the caster's shadow. */
    function isPaintedLater(element: Element, { style }: Appearance): boolean {
      return (
        follows(element, caster.element) &&
        (style.position !== "static" || caster.style.position === "static")
      )
    }

    function visit(node: Node): void {
      const rect = measureNode(node)
      // An element without an area may still hold something that has one, as `display: contents` does.
      if (getArea(rect) && !overlaps(rect, zone)) return
      if (!(node instanceof Element)) return visitText(node)
      if (getArea(rect) && getComputedStyle(node).position !== "fixed") nearby.push(node)
      if (!isDisplayed(node) && getComputedStyle(node).display !== "contents") return
      const appearance = readAppearance(node)
      // Pictures that will fade in together count for each other.
      if (isOwnLayer(appearance) || (appearance.style.opacity === "0" && !isFadedOut)) return
      if ((appearance.clipsX || appearance.clipsY) && !getArea(rect)) return

      const isPicture = node.matches(MEDIA) || (appearance.isSurface && node.querySelector(MEDIA))
      const isBackdrop = contains(rect, caster.rect) && dwarfs(rect, caster.rect)
      if ((isPicture || appearance.isSurface) && isBackdrop && !hasFoundBackground)
        ground = combineGrounds(
          ground,
          isPicture ? guessPictureGround(node.parentElement!) : appearance.ground,
        )

      // A section that holds pictures is no tile, and a card is.
      if (isPicture && (node.matches(MEDIA) || !dwarfs(rect, caster.rect)))
        return void neighbors.push({ kind: "picture", rect, element: node })
      if (appearance.isSurface || (appearance.isOpaque && isPaintedLater(node, appearance)))
        neighbors.push({ kind: appearance.isSurface ? "surface" : "cover", rect, element: node })
      listChildren(node).forEach(visit)
    }

    for (let box = caster; box.parent && !isOwnLayer(box); box = box.parent) {
      const { clipsX, clipsY, isOpaque } = box.parent
      const rect = shrink(box.parent.rect, box.parent.clipInsets)
      listSiblings(box.element).forEach(visit)
      hasFoundBackground = hasFoundBackground || isOpaque
      // The shadow cannot reach what lies outside a box that clips it.
      if (clipsX) {
        zone.left = Math.max(zone.left, rect.left)
        zone.right = Math.min(zone.right, rect.right)
      }
      if (clipsY) {
        zone.top = Math.max(zone.top, rect.top)
        zone.bottom = Math.min(zone.bottom, rect.bottom)
      }
      if (zone.left >= zone.right || zone.top >= zone.bottom) break
    }
    return { neighbors, nearby, ground }
  }
}
