import { SMALL_PICTURE } from "../../shared/thresholds"
import { getArea, getHeight, getInsets, getShortSide, getWidth, type Rect } from "../rect"
import type { Box } from "./place"

/** Allows for rounding, and for a border on the picture. */
export const TOLERANCE = 3
/** A box that is as wide as the window may keep the 8px margins that browsers give the body. */
const BODY_MARGINS = 16
/** On a phone, 8px is a page's usual padding, so the margins may be only this share of the window. */
const MAX_MARGIN_SHARE = 0.02
/** A box that is more than this much taller than its picture is a page, not a card. */
const MAX_CARD_TEXT = 600
/** A card's padding is at most 2rem and a border. A section's is usually more. */
const MAX_CARD_PADDING = 33
/** A main picture covers at least this share of its card, unless it spans the card as a cover does. */
const MIN_CARD_SHARE = 0.2

export function spansWindow(rect: Rect, windowWidth: number): boolean {
  return getWidth(rect) + Math.min(BODY_MARGINS, MAX_MARGIN_SHARE * windowWidth) >= windowWidth
}

/** Whether a picture is at least twice as large as another. */
export function dwarfs(picture: Rect, other: Rect): boolean {
  return getArea(picture) >= 2 * getArea(other)
}

export function isCardSized(box: Box, picture: Rect): boolean {
  return box.pictures.length > 0 && getHeight(box.rect) <= getHeight(picture) + MAX_CARD_TEXT
}

/** Whether a box is a card, and this is its main picture. */
export function isCardFor(box: Box, picture: Rect): boolean {
  const insets = Object.values(getInsets(picture, box.rect))
  const nearSides = insets.filter((inset) => inset < MAX_CARD_PADDING).length
  const isMain =
    getArea(picture) >= MIN_CARD_SHARE * getArea(box.rect)
      ? nearSides >= 2 || Boolean(box.shadow)
      : nearSides >= 3 && getShortSide(picture) >= SMALL_PICTURE
  // The picture is itself in the list.
  const isAlone = box.pictures.filter((other) => !dwarfs(picture, other)).length <= 1
  const staysInside = Boolean(box.clip) || insets.every((inset) => inset > -TOLERANCE)
  return isCardSized(box, picture) && isMain && isAlone && staysInside
}

/** Whether a picture runs to three edges of its card. */
export function isCoverOf(card: Box, picture: Box): boolean {
  const insets = Object.values(getInsets(picture.rect, card.rect))
  return insets.filter((inset) => inset < TOLERANCE).length === 3
}

/** Whether a box has the outline of what is in it: it crops that, or is a border or a mat around it. */
function isFrameFor(box: Box, inner: Box): boolean {
  const fills = (outer: Rect, rect: Rect): boolean =>
    getWidth(rect) + TOLERANCE > getWidth(outer) && getHeight(rect) + TOLERANCE > getHeight(outer)
  // A surface with wide padding is a section.
  if (box.isSurface && !fills(box.rect, inner.rect) && !isCardFor(box, inner.rect)) return false
  if (box.isSurface)
    return fills(box.content, inner.rect) && (Boolean(box.clip) || fills(inner.rect, box.rect))
  return Boolean(box.clip) && fills(box.rect, inner.rect) && inner.radius < box.radius + TOLERANCE
}

/** The box that should cast a picture's shadow: its card, else the outermost frame around it, else itself. */
export function findCaster(picture: Box, isCutout: boolean): Box {
  let caster = picture
  let hasCard = false
  for (let box = picture.parent; box; box = box.parent) {
    // A cut-out's shadow follows its outline, which no visible box has.
    if (isCutout && box.isSurface) break
    if (isFrameFor(box, caster)) caster = box
    else if (!hasCard && isCardFor(box, caster.rect)) {
      caster = box
      hasCard = true
    }
    if (box.scrolls && box !== caster) break
  }
  return caster
}
