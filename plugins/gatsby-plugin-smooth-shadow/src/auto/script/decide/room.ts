import type { Side } from "../../../color/image-colors"
import { getGaps, getInsets, getWidth, type Rect } from "../rect"
import { spansWindow } from "./find-caster"
import type { Box, Neighbor } from "./place"

// Each function gives the share of a shadow's length that there is room for. It is 1 if all of it fits.

const SIDES: Side[] = ["top", "right", "bottom", "left"]

/** The last px of a shadow are so faint that they may lie under text, or be cut off above the picture. */
export const FRINGE = 4
/** The fit of a shadow that is short enough to lie under strong text, or on a caption bar. */
const SHORT = 0.5
/** A slide may come to rest at any distance from the edge. A shadow of this reach, in px, shows no cut there. */
const SLIDE_REACH = { beside: 5, below: 9 }
/** A row is a carousel if it is wider than its clip by this share of a slide. Negative margins give less. */
const MIN_OVERHANG = 0.25

/** The reach of a shadow that falls only below. It needs no room on its other sides. */
export function keepBelow({ bottom }: Rect): Rect {
  return { top: -Infinity, right: -Infinity, bottom, left: -Infinity }
}

function fitLength(room: number, reach: number): number {
  return room >= reach ? 1 : room / Math.max(reach, 1)
}

function fitInside(room: Rect, reach: Rect): number {
  const fitSide = (side: Side): number =>
    fitLength(room[side] + (side === "top" ? FRINGE : 0), reach[side])
  return Math.min(...SIDES.map(fitSide))
}

/**
 * The room beside a slide of a carousel, or `undefined` for any other box. It comes from margins and
 * paddings, which do not change as the slides move.
 */
function findRoomBesideSlide(caster: Box, clipper: Box): number | undefined {
  let room: number | undefined
  for (let inner = caster; inner !== clipper; inner = inner.parent!) {
    const outer = inner.parent!
    const overhang = outer.rowWidth - getWidth(clipper.rect)
    if (room === undefined && overhang > MIN_OVERHANG * getWidth(inner.rect)) {
      const { left, right } = getInsets(caster.rect, inner.rect)
      room = Math.min(left, right) + inner.sideMargin
    }
    if (room !== undefined) room += outer.sidePadding
  }
  return room
}

/** The fit inside an ancestor that would cut the shadow off, or over whose visible edge it would spill. */
export function fitInAncestor(
  caster: Box,
  ancestor: Box,
  reach: Rect,
  windowWidth: number,
): number {
  const { clip, rect } = ancestor
  if (!clip && !ancestor.isSurface) return 1
  const room = getInsets(caster.rect, clip || rect)
  // A picture that sticks out of a box that does not clip is meant to cross its edge.
  if (!clip) for (const side of SIDES) if (room[side] < -1) room[side] = Infinity

  // An edge that lies along the window's does not show.
  const isWide = spansWindow(rect, windowWidth)
  const cutsSides = clip && isFinite(clip.left) && isFinite(reach.left)
  const besideSlide = cutsSides ? findRoomBesideSlide(caster, ancestor) : undefined
  if (isWide) room.left = room.right = Infinity
  if (isWide || besideSlide === undefined) return fitInside(room, reach)
  room.left = room.right = Math.min(besideSlide, SLIDE_REACH.beside)
  room.bottom = Math.min(room.bottom, SLIDE_REACH.below)
  return fitInside(room, reach)
}

/** A picture that nearly spans the window, as on a phone, gets a shadow that ends inside it. */
export function fitInWindow({ rect }: Box, reach: Rect, windowWidth: number): number {
  return Math.max(SHORT, fitLength(windowWidth - getWidth(rect), reach.left + reach.right))
}

export function fitBesideNeighbor(caster: Box, { kind, rect }: Neighbor, reach: Rect): number {
  const gaps = getGaps(caster.rect, rect)
  const sides = SIDES.filter((side) => gaps[side] > -FRINGE)
  // What overlaps the picture is part of its design, and pictures may share their shadows.
  if (!sides.length || kind === "picture") return 1
  const fringe = kind === "cover" ? 0 : FRINGE
  const fit = Math.max(...sides.map((side) => fitLength(gaps[side] + fringe, reach[side])))
  return kind === "text" || kind === "surface" ? Math.max(SHORT, fit) : fit
}
