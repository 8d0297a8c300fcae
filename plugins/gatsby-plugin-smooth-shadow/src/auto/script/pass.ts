import { choosePaint, keepShare } from "../../color/paint"
import { DECIDED_EVENT, PICTURES } from "../shared/names"
import { scriptConfig } from "./config"
import { decide, refuse, roundFit } from "./decide/decide"
import type { Decision } from "./decide/place"
import { decideInRow } from "./decide/rows"
import { measureDistance } from "./elements"
import { readCasterState } from "./measure/caster-state"
import { createInstruments, measure, type Instruments, type Measurement } from "./measure/measure"
import { rereadSiteStyles } from "./measure/site-style"
import { waitForMover } from "./motion"
import { guard } from "./tasks"
import { near } from "./watch-screen"
import { erase, eraseCopiedMarks, write, type Outcome } from "./write"

// A pass takes a fixed set of pictures. It measures each, decides for the rows, and writes what has changed.

/** All that is known of one picture. Its `decision` is that of its row. */
interface PictureRecord extends Measurement, Outcome {
  /** The decision for this picture alone. */
  own: Decision
  /** Whether it keeps its decision, because it is moving or under the pointer. */
  isHeld?: boolean
}

/** Does one slice of the work, and returns whether the pass is finished. */
export type Pass = () => boolean

type Look = (picture: HTMLElement) => void

/** Whether a picture has a shadow to place, or may get one. It calls `look` when the answer may have changed. */
export type PictureFilter = (picture: HTMLElement, look: Look) => boolean

const MS_PER_SLICE = 10

export const records = new Map<HTMLElement, PictureRecord>()

/** Tells the log of `gatsby develop`, which is a script of its own. */
function announce(picture: HTMLElement, cause?: Element): void {
  if (process.env.NODE_ENV !== "production")
    picture.dispatchEvent(new CustomEvent(DECIDED_EVENT, { detail: cause }))
}

function forget(picture: HTMLElement): void {
  announce(picture)
  records.delete(picture)
  erase(picture)
}

/** A distant picture keeps its shadow. But a card on the screen loses that of a picture that it no longer shows. */
function release(picture: HTMLElement): void {
  const { caster = picture } = records.get(picture) || {}
  if (!picture.isConnected || (caster !== picture && !measureDistance(caster))) forget(picture)
}

function updateRecord(picture: HTMLElement, instruments: Instruments, look: Look): void {
  const old = records.get(picture)
  const measurement = measure(picture, instruments)
  const { mover, isHovered, place, reach, setting, caster } = measurement
  const isMoving = mover && waitForMover(mover, picture, look)
  const paint = choosePaint(setting, scriptConfig)
  const { readAppearance } = instruments

  // A new decision would flicker while the picture moves, or change the shadow under the pointer.
  const isHeld = old && old.caster.contains(picture) && (isMoving || (isHovered && !old.isHidden))
  if (isHeld) {
    if (!isMoving && caster === old.caster) old.paint = keepShare(paint, old.paint)
    const state = readCasterState(picture, old.caster, readAppearance)
    Object.assign(old, { state, isHeld, isHovered })
  } else if (!isMoving) {
    const own = typeof place === "string" ? refuse(place) : decide(place, reach)
    const state = readCasterState(picture, caster, readAppearance)
    records.set(picture, Object.assign(measurement, { state, own, decision: own, paint }))
  }
}

function writeNearRows(): void {
  const known = Array.from(near).flatMap((picture) => records.get(picture) || [])
  // The page may have scrolled since some of them were measured.
  const members = known.map((record) =>
    Object.assign(record, { rect: record.caster.getBoundingClientRect() }),
  )
  for (const member of members.filter(({ isHeld }) => !isHeld)) {
    const decision = decideInRow(member, members)
    const fit = Math.min(decision.fit, roundFit(member.size / scriptConfig.fullSize))
    member.decision = Object.assign({}, decision, { fit })
  }
  // A plain picture is measured, and has its say, before it has a colour.
  const colored: PictureRecord[] = []
  for (const record of known) {
    if (record.picture.matches(PICTURES)) colored.push(record)
    else erase(record.picture)
  }
  write(colored)
  for (const { picture, decision } of colored) announce(picture, decision.cause)
}

export function createPass(pictures: HTMLElement[], needsPlace: PictureFilter, look: Look): Pass {
  for (const picture of pictures) if (!near.has(picture)) release(picture)
  const queue = pictures
    .filter((picture) => near.has(picture))
    .map((picture) => ({ picture, distance: measureDistance(picture) }))
    .sort((a, b) => a.distance - b.distance)
  const casters = queue.map(({ picture }) => (records.get(picture) || { caster: picture }).caster)
  guard(() => rereadSiteStyles(casters))
  const isOnScreenNext = (): boolean => queue.length > 0 && !queue[0].distance

  return () => {
    const instruments = createInstruments()
    const deadline = performance.now() + MS_PER_SLICE
    // The pictures on the screen are written together, and do not wait for the others.
    const isOnScreen = isOnScreenNext()
    const hasMore = (): boolean => (isOnScreen ? isOnScreenNext() : queue.length > 0)
    while (hasMore() && performance.now() < deadline) {
      const { picture } = queue.shift()!
      guard(() => {
        eraseCopiedMarks(picture)
        if (picture.isConnected && needsPlace(picture, look))
          updateRecord(picture, instruments, look)
        else forget(picture)
      })
    }
    if (!hasMore()) writeNearRows()
    return !queue.length
  }
}
