import type { Rect } from "../rect"
import type { Ground } from "../../../color/ground"

// What measuring gives, and deciding takes. Lengths are in px, as painted.

/** The shadow that the site gives an element. */
export interface SiteShadow {
  /** Whether it has a thick ring, a solid offset or an inset, or is explicit. We add nothing to such a shadow. */
  isHard: boolean
  /** Whether it is in the `style` attribute, where no rule of ours can add to it. */
  isExplicit?: boolean
  /** Its depth in px, times its darkness. `0 1px 3px #0003` has 0.5, and `0 20px 40px #0005` has 13. */
  weight: number
}

/** A picture's outer element, or one of its ancestors. */
export interface Box {
  element: Element
  rect: Rect
  /** Inside its border and padding. */
  content: Rect
  /** Its content is cut off outside this. A side that does not clip is infinite, and a scroller includes all that it scrolls. */
  clip?: Rect
  /** Whether it scrolls its content up and down. What lies beyond it then concerns only the box itself. */
  scrolls?: boolean
  /** Its corner radius, up to 50, so that `50%` and `9999px` compare as equal. */
  radius: number
  shadow?: SiteShadow
  /** Whether the reader can see it, by its shadow, border or background. */
  isSurface: boolean
  /** Whether it has a filter or a blend mode that changes colours. */
  recolors: boolean
  /** What is painted behind its content. */
  ground: Ground
  /** The pictures in a surface that is small enough to be a card. */
  pictures: Rect[]
  /** The width of its children, if they are alike and stand in one row, as slides do. */
  rowWidth: number
  /** Each is the smaller of the left and the right. */
  sidePadding: number
  sideMargin: number
  /** A fixed box has none, since no ancestor clips or holds it. */
  parent?: Box
}

/** Something that is painted near a shadow. A `cover` is an unseen background that would be painted over it. */
export interface Neighbor {
  kind: "picture" | "surface" | "cover" | "text" | "faint text"
  element: Element
  rect: Rect
}

export interface Place {
  picture: Box
  isCutout: boolean
  /** Whether it leaves a part of its box empty, as under `object-fit: contain`. */
  hasGaps?: boolean
  /** The colour of the picture's outermost pixels, if they have only one. */
  rimColor?: string
  /** Whether its alt text or its file name says that it is a logo. */
  isNamedLogo?: boolean
  /** Those of the box that `findCaster` gives. */
  neighbors: Neighbor[]
  /** Whether its markup repeats in a grid, a row or a carousel. */
  isInList: boolean
  /** Whether the site insists on the shadow, whatever the place. */
  isForced: boolean
  windowWidth: number
}

/** Why a picture has no shadow. `explain.ts` has a sentence for each. */
export type Reason =
  | "only"
  | "except"
  | "hidden"
  | "own"
  | "recolored"
  | "logo"
  | "icon"
  | "gaps"
  | "hero"
  | "minor"
  | "cutout"
  | "tile"
  | "cut"
  | "text"
  | "alike"

/** Either a reason, or the share of its length that the shadow has room for. */
export interface Decision {
  reason?: Reason
  fit: number
  /** Whether the shadow falls only below, because the sides have no room. */
  isBelow?: boolean
  /** The fit that such a shadow would have, in case the picture's row takes it. */
  belowFit?: number
  /** The box, text or other picture that leaves no room. */
  cause?: Element
}
