import { applySharedFit, findTightest } from "./decide/agree"
import type { Decision } from "./decide/place"
import { listEnds } from "./measure/find-list"
import type { Measurement } from "./measure/measure"

/** The alike pictures of one list. */
export interface Group {
  /** The share of its length that their shadow has room for. */
  fit: number
  /** The picture that limits it. */
  tightest?: HTMLElement
  /** Whether one of them has had a shadow, which a picture that comes later must not take away. */
  isShown?: boolean
  list: Element
}

export interface Member extends Measurement {
  /** The decision for this picture alone. */
  decision: Decision
  group?: Group
  /** Whether it came too late to limit its group. */
  isOutvoted?: boolean
}

const groupsByList = new WeakMap<Element, Record<string, Group>>()

/** Puts a picture that has just been measured in its group. `old` is what was known of it before. */
export function joinGroup(member: Member, old?: Member): void {
  const { list, variant, decision } = member
  if (!list) return
  const groups = groupsByList.get(list) || {}
  groupsByList.set(list, groups)
  const group = (member.group = groups[variant] = groups[variant] || { fit: 1, list })
  const isLate = !old || !old.isPainted || (old.isOutvoted && old.decision.fit === decision.fit)
  member.isOutvoted = isLate && group.isShown && decision.fit < group.fit
}

/** The pictures that have a say in a group wherever they are, besides those that are near the screen. */
export function listFarVoters({ list, tightest }: Group): HTMLElement[] {
  return listEnds(list).concat(tightest || [])
}

export function countVotes(group: Group, members: Member[]): void {
  const tightest = findTightest(members.filter((each) => each.isPainted && !each.isOutvoted))
  group.fit = tightest ? tightest.decision.fit : 1
  group.tightest = tightest && tightest.picture
}

export function getFinalDecision({ decision, group }: Member): Decision {
  return group ? applySharedFit(decision, group.fit, group.tightest) : decision
}
