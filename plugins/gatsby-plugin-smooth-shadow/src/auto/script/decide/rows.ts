import { getHeight, type Rect } from "../rect"
import { refuse } from "./decide"
import type { Decision } from "./place"

// Alike pictures that stand side by side share one decision.

export interface RowMember {
  picture: Element
  /** That of the picture's caster. */
  rect: Rect
  /** Pictures are alike if this is the same. One without it is decided alone. */
  variant?: string
  /** A picture that is faded out or clipped away follows its row, but has no say. */
  hasSay?: boolean
  /** The decision for this picture alone. */
  own: Decision
}

/** The reasons that mean a lack of room. No other counts against a row. */
const NO_ROOM = /^(hero|tile|cut|text)$/

/** Whether two boxes share over half of the lower one's height. */
function standSideBySide(a: Rect, b: Rect): boolean {
  const shared = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)
  return shared > Math.min(getHeight(a), getHeight(b)) / 2
}

/** Only a picture's direct neighbours count, so that one tight place does not travel down a masonry grid. */
export function decideInRow({ own, variant, rect }: RowMember, all: RowMember[]): Decision {
  if (own.reason || !variant) return own
  const row = all.filter(
    (other) => other.hasSay && other.variant === variant && standSideBySide(rect, other.rect),
  )
  const logos = row.filter((other) => other.own.reason === "logo")
  if (logos.length > row.length / 2) return refuse("alike", logos[0].picture)

  const limits = row.filter(({ own: { reason } }) => !reason || NO_ROOM.test(reason))
  const cramped = limits.find((other) => other.own.reason)
  if (cramped) return refuse("alike", cramped.picture)
  const decisions = limits.map((other) => other.own).concat(own)
  return decisions.some(({ isBelow }) => isBelow)
    ? { fit: Math.min(...decisions.map(({ belowFit }) => belowFit!)), isBelow: true }
    : { fit: Math.min(...decisions.map(({ fit }) => fit)) }
}
