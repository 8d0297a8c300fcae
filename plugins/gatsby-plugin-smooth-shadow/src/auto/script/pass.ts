import { DECIDED_EVENT, PICTURES } from "../shared/names"
import { scriptConfig } from "./config"
import { decide, refuse, roundFit } from "./decide/decide"
import { choosePaint, keepShare, type Paint } from "./decide/paint"
import {
  countVotes,
  getFinalDecision,
  joinGroup,
  listFarVoters,
  type Group,
  type Member,
} from "./groups"
import { readCasterState } from "./measure/caster-state"
import { createInstruments, measure, type Instruments } from "./measure/measure"
import { waitUntilStill } from "./motion"
import { near } from "./watch-screen"
import { erase, eraseCopiedMarks, write } from "./write"

// A pass takes some pictures through three steps: measure, decide and write.

/** All that is known of one picture. */
interface PictureRecord extends Member {
  paint: Paint
  state: Record<string, string>
  /** Its caster and fit when it was last written. `writtenFit` is unset once it has been measured again. */
  writtenCaster?: HTMLElement
  writtenFit?: number
}

/** Does one slice of the work, and returns whether the pass is finished. */
export type Pass = () => boolean

/** Whether a picture has a shadow to place, or may get one. It calls `recheck` when the answer may have changed. */
export type PictureFilter = (
  picture: HTMLElement,
  recheck: (picture: HTMLElement) => void,
) => boolean

interface Hooks {
  needsPlace: PictureFilter
  /** Whether one more picture needs a look. */
  claim(picture: HTMLElement): boolean
  recheck(picture: HTMLElement): void
}

const MS_PER_SLICE = 10

export const records = new WeakMap<HTMLElement, PictureRecord>()

/** An error over one picture must stop neither the others nor the page. */
export function guard(work: () => void): void {
  try {
    work()
  } catch (error) {
    if (process.env.NODE_ENV !== "production") console.error(error)
  }
}

/** Tells the log of `gatsby develop`, which is a script of its own. */
function announce(picture: HTMLElement, cause?: Element): void {
  if (process.env.NODE_ENV !== "production")
    picture.dispatchEvent(new CustomEvent(DECIDED_EVENT, { detail: cause }))
}

function forget(picture: HTMLElement): void {
  announce(picture)
  const record = records.get(picture)
  records.delete(picture)
  erase(picture, picture)
  if (record && record.writtenCaster) erase(record.writtenCaster, picture)
}

/** Takes the shadow off a card or a frame whose picture has been removed. */
export function release(picture: HTMLElement): void {
  const record = records.get(picture)
  if (record && !record.caster.contains(picture)) forget(picture)
}

/** Measures a picture and decides for it alone. While it moves, or has the pointer, it keeps the place that it had. */
function updateRecord(
  picture: HTMLElement,
  instruments: Instruments,
  { recheck }: Hooks,
): PictureRecord | undefined {
  const old = records.get(picture)
  const measurement = measure(picture, instruments)
  const { mover, place, reach, caster, setting } = measurement
  if (mover) waitUntilStill(mover, () => recheck(picture))
  if (mover && !old) return

  const paint = choosePaint(setting, scriptConfig)
  const hasSameCaster = old && old.caster === caster
  if (hasSameCaster) keepShare(paint, old.paint)
  let record = old!
  if (mover || (old && !old.isProvisional && measurement.isActive)) {
    if (hasSameCaster && !mover) record.paint = paint
  } else {
    const decision = typeof place === "string" ? refuse(place) : decide(place, reach)
    record = Object.assign(measurement, {
      decision,
      paint,
      state: {},
      writtenCaster: old && old.writtenCaster,
    })
    joinGroup(record, old)
    records.set(picture, record)
  }
  record.state = readCasterState(picture, record.caster, instruments.readAppearance)
  record.writtenFit = undefined
  return record
}

function writeRecord(record: PictureRecord): void {
  const { picture, caster, paint, state, group, writtenCaster } = record
  const { reason, fit, cause } = getFinalDecision(record)
  if (fit === record.writtenFit) return
  record.writtenFit = fit
  record.writtenCaster = caster
  // A plain picture is measured, and has its say, before it has a colour.
  const hasColor = picture.matches(PICTURES)
  if (writtenCaster && (writtenCaster !== caster || !hasColor)) erase(writtenCaster, picture)
  if (!hasColor) return erase(picture, picture)
  if (group && fit) group.isShown = true
  const decision = { reason, fit: Math.min(fit, roundFit(record.size / scriptConfig.fullSize)) }
  write({ picture, caster, decision, paint, state })
  announce(picture, cause)
}

export function createPass(pictures: HTMLElement[], hooks: Hooks): Pass {
  /** The pictures whose shadows may change. */
  const involved = new Set(pictures)
  const groups = new Set<Group>()
  let next = 0

  function measureNext(instruments: Instruments): void {
    const picture = pictures[next++]
    eraseCopiedMarks(picture)
    if (!picture.isConnected || !hooks.needsPlace(picture, hooks.recheck)) return forget(picture)
    const record = updateRecord(picture, instruments, hooks)
    const group = record && record.group
    if (!group || groups.has(group)) return
    groups.add(group)
    for (const voter of listFarVoters(group)) {
      involved.add(voter)
      if (hooks.claim(voter)) pictures.push(voter)
    }
  }

  return () => {
    const instruments = createInstruments(pictures)
    const deadline = performance.now() + MS_PER_SLICE
    while (next < pictures.length && performance.now() < deadline)
      guard(() => measureNext(instruments))
    if (next < pictures.length) return false

    near.forEach((picture) => involved.add(picture))
    const known = Array.from(involved).flatMap((picture) => records.get(picture) || [])
    groups.forEach((group) =>
      countVotes(
        group,
        known.filter((record) => record.group === group),
      ),
    )
    for (const record of known) guard(() => writeRecord(record))
    return true
  }
}
