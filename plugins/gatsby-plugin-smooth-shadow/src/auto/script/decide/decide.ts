import { rgbToHex } from "../../../color/hex"
import { isIcon, isLogo, MAX_LOGO_LENGTH } from "../../shared/logo"
import { SMALL_PICTURE } from "../../shared/thresholds"
import {
  contains,
  getArea,
  getGaps,
  getHeight,
  getShortSide,
  getWidth,
  grow,
  overlaps,
  type Rect,
} from "../rect"
import { dwarfs, findCaster, isCardFor, isCardSized, isCoverOf, spansWindow } from "./find-caster"
import type { Box, Decision, Neighbor, Place, Reason } from "./place"
import { fitBesideNeighbor, fitInAncestor, fitInWindow, keepBelow } from "./room"

// Where a picture's shadow belongs, given what is around it. Nothing in this folder touches the page.

/** Pictures that are closer than this are tiles, in px. */
const MIN_GAP = 6
/** A neighbour with less than this share of a picture's area is a badge or an icon. */
const MIN_TILE_SHARE = 0.1
/** A shortened shadow that would reach less far than this is left out, in px. The default one is kept down to about a third. */
const MIN_REACH = 7.5

/** On a phone, a lone picture that takes this share of the window's width is a screenshot, and no logo. */
const COLUMN_SHARE = 0.8

/** A picture that is flush with a side of the window is a hero from this share of the window's width on. */
const HERO_SHARE = 0.4

/** Something that leaves a shadow only this share of its length. */
interface Limit {
  fit: number
  cause?: Element
  isText?: boolean
}

export function refuse(reason: Reason, cause?: Element): Decision {
  return { reason, fit: 0, cause }
}

/** Rounds down to a power of √½, so that small differences between places give the same shadow. */
export function roundFit(fit: number): number {
  return fit >= 1 ? 1 : fit > 0 ? Math.SQRT1_2 ** Math.ceil(-2 * Math.log2(fit) - 1e-6) : 0
}

export function listAncestors(box: Box): Box[] {
  return box.parent ? [box.parent].concat(listAncestors(box.parent)) : []
}

/** One picture may also lie on top of another, as on a background or in a cross-fade. That makes no tile. */
export function touches(rect: Rect, neighbor: Neighbor): boolean {
  const other = neighbor.rect
  return (
    neighbor.kind === "picture" &&
    overlaps(grow(rect, MIN_GAP), other) &&
    !contains(other, rect) &&
    !contains(rect, other) &&
    getArea(other) >= MIN_TILE_SHARE * getArea(rect)
  )
}

/** Whether a panel stands flush beside a picture, so that the two read as one band. */
function sharesBand(rect: Rect, { kind, rect: panel }: Neighbor): boolean {
  const { left, right } = getGaps(rect, panel)
  const overlap = Math.min(rect.bottom, panel.bottom) - Math.max(rect.top, panel.top)
  return kind === "surface" && Math.abs(Math.max(left, right)) < 2 && overlap > getHeight(rect) / 2
}

/** Whether a picture is a lesser part of a card, such as the avatar under a cover. */
function isMinorIn(box: Box, rect: Rect): boolean {
  const isSmall = getShortSide(rect) < SMALL_PICTURE
  return (
    box.pictures.some((other) => dwarfs(other, rect) && isCardFor(box, other)) ||
    (isSmall && Boolean(box.shadow) && isCardSized(box, rect))
  )
}

function seemsLogo({ picture, rimColor, isNamedLogo, isInList, windowWidth }: Place): boolean {
  const page = rgbToHex(...((picture.parent || picture).ground.rgb as [number, number, number]))
  const maxLength = Math.min(MAX_LOGO_LENGTH, isInList ? Infinity : COLUMN_SHARE * windowWidth)
  return isLogo(
    [getWidth(picture.rect), getHeight(picture.rect)],
    rimColor,
    page,
    isNamedLogo,
    maxLength,
  )
}

function isHero(caster: Box, windowWidth: number): boolean {
  const { rect } = caster
  const isFlush = rect.left < 1 || rect.right > windowWidth - 1
  const isSlide = listAncestors(caster).some(({ rowWidth }) => rowWidth > windowWidth + 1)
  const isWide = getWidth(rect) >= HERO_SHARE * windowWidth
  return spansWindow(rect, windowWidth) || (isFlush && isWide && !isSlide)
}

function findReason(place: Place, caster: Box): Reason | undefined {
  const { picture } = place
  const ancestors = listAncestors(caster)
  // A filter on anything larger than the caster changes the shadow along with the picture.
  const wrappers = [picture]
    .concat(listAncestors(picture))
    .filter((box) => !ancestors.includes(box) || !dwarfs(box.rect, caster.rect))

  if (caster.shadow && caster.shadow.isHard) return "own"
  if (wrappers.some((box) => box.recolors)) return "recolored"
  if (seemsLogo(place) && !isCoverOf(caster, picture)) return "logo"
  if (place.isCutout && isIcon([getWidth(picture.rect), getHeight(picture.rect)])) return "icon"
  if (isHero(caster, place.windowWidth)) return "hero"
  if (ancestors.some((box) => isMinorIn(box, caster.rect))) return "minor"
  if (place.isCutout && ancestors.some((box) => box.shadow && isCardFor(box, caster.rect)))
    return "cutout"
  if (place.neighbors.some((each) => touches(caster.rect, each) || sharesBand(caster.rect, each)))
    return "tile"
}

function findTightestLimit(place: Place, caster: Box, reach: Rect): Limit {
  const ancestors = listAncestors(caster)
  const holders = ancestors.slice(0, ancestors.findIndex((box) => box.scrolls) + 1 || Infinity)
  const limits = holders
    .map((box): Limit => ({
      cause: box.element,
      fit: fitInAncestor(caster, box, reach, place.windowWidth),
    }))
    .concat(
      place.neighbors.map((neighbor) => ({
        cause: neighbor.element,
        isText: /text/.test(neighbor.kind),
        fit: fitBesideNeighbor(caster, neighbor, reach),
      })),
    )
  const inWindow: Limit = { fit: fitInWindow(caster, reach, place.windowWidth) }
  return limits.reduce((a, b) => (b.fit < a.fit ? b : a), inWindow)
}

/** Decides for one picture alone. `reach` is how far the whole shadow is visible beyond each side. */
export function decide(place: Place, reach: Rect): Decision {
  const caster = findCaster(place.picture, place.isCutout)
  // A filter follows the outline of a picture with gaps. Without one, only a visible box can cast for it.
  if (place.hasGaps && !place.isCutout && !caster.isSurface) return refuse("gaps")
  if (place.isForced) return caster.shadow && caster.shadow.isExplicit ? refuse("own") : { fit: 1 }
  const reason = findReason(place, caster)
  if (reason) return refuse(reason)

  const tightest = findTightestLimit(place, caster, reach)
  const fit = roundFit(tightest.fit)
  const belowFit = roundFit(findTightestLimit(place, caster, keepBelow(reach)).fit)
  if (fit === 1 || fit * Math.max(...Object.values(reach)) >= MIN_REACH) return { fit, belowFit }
  // A filter has no spread with which to draw its sides in.
  if (!place.isCutout && belowFit * reach.bottom >= MIN_REACH)
    return { fit: belowFit, belowFit, isBelow: true }
  return refuse(tightest.isText ? "text" : "cut", tightest.cause)
}
