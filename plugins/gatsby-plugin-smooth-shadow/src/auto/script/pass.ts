import { scriptConfig } from "./config"
import { applySharedFit, decide, findSharedFit, refuse, roundFit } from "./decide/decide"
import { choosePaint, keepShare, type Paint } from "./decide/paint"
import type { Decision } from "./decide/place"
import { createBoxMeasurer } from "./measure/box"
import { createAppearanceReader } from "./measure/appearance"
import { measure, readCasterState, type Measurement } from "./measure/measure"
import { createSurroundingsFinder } from "./measure/surroundings"
import { PICTURES } from "../shared/names"
import { erase, write } from "./write"

// A pass takes some pictures through three steps: measure, decide and write. It may take many frames.

interface Entry extends Measurement {
  /** The decision for this picture alone. */
  decision: Decision
  paint: Paint
  state: Record<string, string>
  /** Its caster and fit when it was last written. `writtenFit` is unset once it has been measured again. */
  writtenCaster?: HTMLElement
  writtenFit?: number
}

/** Does one slice of the work, and returns whether the pass is finished. */
export type Pass = () => boolean

/** Measuring costs time at once. Writing costs it when the browser paints, so that is limited by count. */
const MS_PER_SLICE = 10
const WRITES_PER_SLICE = 30

/** The latest entry of each picture on the page. */
export const entries = new Map<HTMLElement, Entry>()

/** The pictures in an element, including itself. */
export function listPictures(root: Element): HTMLElement[] {
  const inside = Array.from(root.querySelectorAll<HTMLElement>(PICTURES))
  return root.matches(PICTURES) ? [root as HTMLElement].concat(inside) : inside
}

/** An error over one picture must stop neither the others nor the page. */
export function guard(work: () => void): void {
  try {
    work()
  } catch (error) {
    if (process.env.NODE_ENV !== "production") console.error(error)
  }
}

/** The entries whose shadow must change once their groups have agreed, each with its final decision. */
function decideGroups(groups: Set<Entry["group"]>): { entry: Entry; decision: Decision }[] {
  const members = Array.from(entries.values()).filter(({ group }) => groups.has(group))
  const votes = new Map<Entry["group"], Decision[]>()
  groups.forEach((group) => votes.set(group, []))
  for (const entry of members) if (entry.isPainted) votes.get(entry.group)!.push(entry.decision)
  const sharedFits = new Map<Entry["group"], number>()
  votes.forEach((decisions, group) => sharedFits.set(group, findSharedFit(decisions)))
  return members
    .map((entry) => ({
      entry,
      decision: applySharedFit(entry.decision, sharedFits.get(entry.group)!),
    }))
    .filter(({ entry, decision }) => decision.fit !== entry.writtenFit)
}

function writeEntry(entry: Entry, decision: Decision): void {
  const { writtenCaster } = entry
  entry.writtenCaster = entry.caster
  entry.writtenFit = decision.fit
  if (writtenCaster && writtenCaster !== entry.caster) erase(writtenCaster, entry.element)
  const fit = Math.min(decision.fit, roundFit(entry.size / scriptConfig.fullSize))
  write({ ...entry, picture: entry.element, decision: { ...decision, fit } })
}

/** `watch` is called with each picture as it is measured. */
export function createPass(
  pictures: Set<HTMLElement>,
  watch: (picture: HTMLElement) => void,
): Pass {
  const toMeasure = Array.from(pictures)
  const groups = new Set<Entry["group"]>()
  const readAppearance = createAppearanceReader()
  const findSurroundings = createSurroundingsFinder(readAppearance)

  /** A picture that has gained or lost a neighbour may have become a tile, or ceased to be one. */
  function addChangedNeighbors(before: Element[], after: Element[]): void {
    const changed = before
      .concat(after)
      .filter((each) => before.includes(each) !== after.includes(each))
    for (const picture of changed.flatMap(listPictures)) {
      if (!pictures.has(picture)) toMeasure.push(picture)
      pictures.add(picture)
    }
  }

  function measureSome(deadline: number): void {
    const instruments = {
      readAppearance,
      findSurroundings,
      measureBox: createBoxMeasurer(readAppearance),
    }
    function measureNext(): void {
      const picture = toMeasure.shift()!
      const old = entries.get(picture)
      if (old) groups.add(old.group)
      if (!picture.isConnected || !picture.matches(PICTURES)) {
        entries.delete(picture)
        if (old && old.writtenCaster) erase(old.writtenCaster, picture)
        erase(picture, picture)
        return addChangedNeighbors(old ? old.touching : [], [])
      }
      watch(picture)
      const fresh = measure(picture, instruments)
      // A hover effect is no change of layout.
      const measurement = old && !old.wasActive && fresh.wasActive ? old : fresh
      const { place, caster, reach, setting } = measurement
      const decision = typeof place === "string" ? refuse(place) : decide(place, reach)
      const paint = choosePaint(setting, scriptConfig)
      if (old && old.caster === caster) keepShare(paint, old.paint)
      const state = readCasterState(picture, caster, readAppearance)
      entries.set(
        picture,
        Object.assign(measurement, {
          decision,
          paint,
          state,
          writtenCaster: old && old.writtenCaster,
          writtenFit: undefined,
        }),
      )
      groups.add(measurement.group)
      addChangedNeighbors(old ? old.touching : [], measurement.touching)
    }
    while (toMeasure.length && performance.now() < deadline) guard(measureNext)
  }

  return () => {
    measureSome(performance.now() + MS_PER_SLICE)
    if (toMeasure.length) return false
    // Another pass may have run since the last slice, so the groups decide afresh.
    const changes = decideGroups(groups)
    for (const { entry, decision } of changes.slice(0, WRITES_PER_SLICE))
      guard(() => writeEntry(entry, decision))
    return changes.length <= WRITES_PER_SLICE
  }
}
