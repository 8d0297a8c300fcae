import { findCaster, spansWindow } from "../auto/script/decide/find-caster"
import { FRINGE } from "../auto/script/decide/room"
import { getWindowWidth, type MeasuredBox } from "../auto/script/measure/box"
import { parseLayers } from "../auto/script/measure/computed-values"
import { getInsets, getWidth, overlaps, type Rect } from "../auto/script/rect"
import { clamp } from "../color/clamp"
import { mapSides, SIDES, type Side } from "../color/image-colors"
import { measureVisibleReach } from "../shadow/reach"
import { CARD_RULE, CARD_STEPS, describePicture, describeTag, type Problem } from "./problem"

/** The ancestors that can clip a box. An absolute box escapes those inside its containing block. */
function listContainers({ parent, style, element }: MeasuredBox): MeasuredBox[] {
  if (style.position === "absolute")
    while (parent && parent.element !== element.offsetParent) parent = parent.parent
  return parent ? [parent, ...listContainers(parent)] : []
}

/** Whether a row of slides, from the clipper down to the box, is wider than the clipper. */
function isCarousel(clipper: MeasuredBox, { parent }: MeasuredBox): boolean {
  if (!parent) return false
  if (parent.rowWidth > getWidth(clipper.rect) + 1) return true
  return parent !== clipper && isCarousel(clipper, parent)
}

/** How many px of a shadow are cut off at each side. A cut along the side of the window does not show. */
function measureCut(box: MeasuredBox, reach: Rect, clipper: MeasuredBox): Rect {
  const room = getInsets(box.rect, clipper.clip!)
  if (spansWindow(clipper.rect, getWindowWidth())) room.left = room.right = Infinity
  return mapSides((side) => clamp(reach[side] - room[side], 0, reach[side]))
}

function describePadding(cut: Rect): string {
  const beside = Math.max(cut.left, cut.right)
  return Object.entries({
    "at the top": cut.top,
    "at each side": beside,
    "at the bottom": cut.bottom,
  })
    .filter(([, px]) => px >= 1)
    .map(([where, px]) => `${Math.ceil(px)}px ${where}`)
    .join(", ")
}

function describeMove(isCard: boolean): string {
  return isCard
    ? `That element is the real card, so move getCardStyle and this line of CSS to it: ${CARD_RULE}`
    : `Take the style off the picture, and let that element cast the shadow, as a card does:${CARD_STEPS}`
}

/**
 * Finds an ancestor that cuts off a `box-shadow`. A filter is not judged, because it may fall inside
 * a cut-out's own transparent margin.
 */
export function checkClip(box: MeasuredBox, isCard: boolean): Problem | undefined {
  const reach = measureVisibleReach(parseLayers(box.site.boxShadow))
  const subject = `The shadow of ${isCard ? describeTag(box.element) : describePicture(box.element)}`

  for (const clipper of listContainers(box)) {
    if (!clipper.clip) continue
    // A slide that is out of sight has no shadow to miss.
    if (!overlaps(clipper.clip, box.rect)) return undefined
    const cut = measureCut(box, reach, clipper)
    const isCut = (side: Side): boolean => cut[side] > FRINGE
    const isMostlyCut =
      SIDES.filter((side) => isCut(side) && cut[side] > reach[side] / 2).length >= 2
    const slides = isCarousel(clipper, box)
    // Slides are meant to be cut at their sides.
    const isSpoiled = slides
      ? isCut("top") || isCut("bottom")
      : isMostlyCut || isCut("bottom") || (clipper.scrolls && SIDES.some(isCut))

    if (isSpoiled) {
      const caster = findCaster(box, false).element
      const isFrame = !slides && !clipper.scrolls && caster.contains(clipper.element)
      const culprit = isFrame ? caster : clipper.element
      const advice = isFrame
        ? describeMove(isCard)
        : `Add padding to that element: ${describePadding(cut)}.`
      return { message: `${subject} is cut off by ${describeTag(culprit)}. ${advice}`, culprit }
    }
    // What lies beyond a box that scrolls concerns only that box.
    if (clipper.scrolls) return undefined
  }
  return undefined
}
