import { refuse } from "./decide"
import type { Decision } from "./place"

// The pictures of one list get one decision.

/** The reasons that mean a lack of room. No other counts against a list. */
const NO_ROOM = /tile|cut$|text/

/** The member that leaves its list the least room, if any limits it. If most are logos, it is one of those. */
export function findTightest<T extends { decision: Decision }>(members: T[]): T | undefined {
  const logos = members.filter(({ decision }) => decision.reason === "logo")
  if (logos.length > members.length / 2) return logos[0]
  return members
    .filter(({ decision: { reason, fit } }) => (reason ? NO_ROOM.test(reason) : fit < 1))
    .sort((a, b) => a.decision.fit - b.decision.fit)[0]
}

export function applySharedFit(own: Decision, sharedFit: number, cause?: Element): Decision {
  if (own.reason) return own
  return sharedFit ? { fit: Math.min(own.fit, sharedFit) } : refuse("alike", cause)
}
