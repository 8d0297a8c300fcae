import type { Side } from "../../color/image-colors"

/** In px, from the window's top left corner. */
export type Rect = Record<Side, number>

export const getWidth = (rect: Rect): number => rect.right - rect.left
export const getHeight = (rect: Rect): number => rect.bottom - rect.top
export const getArea = (rect: Rect): number => getWidth(rect) * getHeight(rect)
export const getShortSide = (rect: Rect): number => Math.min(getWidth(rect), getHeight(rect))

export function grow({ top, right, bottom, left }: Rect, by: number): Rect {
  return { top: top - by, right: right + by, bottom: bottom + by, left: left - by }
}

export function mapRect({ top, right, bottom, left }: Rect, map: (side: number) => number): Rect {
  return { top: map(top), right: map(right), bottom: map(bottom), left: map(left) }
}

export function shrink(rect: Rect, by: Rect): Rect {
  return {
    top: rect.top + by.top,
    right: rect.right - by.right,
    bottom: rect.bottom - by.bottom,
    left: rect.left + by.left,
  }
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

/** The distance from each side of `inner` to the same side of `outer`. It is negative where `inner` sticks out. */
export function getInsets(inner: Rect, outer: Rect): Rect {
  return {
    top: inner.top - outer.top,
    right: outer.right - inner.right,
    bottom: outer.bottom - inner.bottom,
    left: inner.left - outer.left,
  }
}

/** The distance from each side of `rect` to `other`. It is negative where `other` does not lie beyond that side. */
export function getGaps(rect: Rect, other: Rect): Rect {
  return {
    top: rect.top - other.bottom,
    right: other.left - rect.right,
    bottom: other.top - rect.bottom,
    left: rect.left - other.right,
  }
}

/** Allows a pixel for rounding. */
export function contains(outer: Rect, inner: Rect): boolean {
  return Object.values(getInsets(inner, outer)).every((inset) => inset > -1)
}
