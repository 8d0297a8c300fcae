import { measureDistance } from "./elements"
import { runAfterFrame } from "./motion"
import { createPass, guard, release, type Pass, type PictureFilter } from "./pass"
import { near } from "./watch-screen"

/** A pass takes every waiting picture on the screen, and the nearest others until it has this many. */
const MIN_PASS_SIZE = 12

interface Schedule {
  /** Has a picture looked at if it is near, and the page has changed since the last look. */
  look(picture: HTMLElement): void
  /** Reports a change that concerns one picture. */
  recheck(picture: HTMLElement): void
  /** Reports a change that may concern any picture. */
  invalidate(): void
}

export function createSchedule(needsPlace: PictureFilter, afterSlice: () => void): Schedule {
  const waiting = new Set<HTMLElement>()
  let upToDate = new WeakSet<HTMLElement>()
  let pass: Pass | undefined
  let isRunning = false

  function look(picture: HTMLElement): void {
    if (!near.has(picture)) return release(picture)
    if (upToDate.has(picture)) return
    waiting.add(picture)
    if (!isRunning) runAfterFrame(runSlice)
    isRunning = true
  }

  function recheck(picture: HTMLElement): void {
    upToDate.delete(picture)
    look(picture)
  }

  /** Returns whether the picture needed a look. It counts as having had one from now on. */
  function claim(picture: HTMLElement): boolean {
    waiting.delete(picture)
    return !upToDate.has(picture) && Boolean(upToDate.add(picture))
  }

  function takeNearest(): HTMLElement[] {
    waiting.forEach((picture) => near.has(picture) || waiting.delete(picture))
    return Array.from(waiting, (picture) => ({ picture, distance: measureDistance(picture) }))
      .sort((a, b) => a.distance - b.distance)
      .filter(({ distance }, index) => !distance || index < MIN_PASS_SIZE)
      .map(({ picture }) => picture)
      .filter(claim)
  }

  function runSlice(): void {
    const current = pass || createPass(takeNearest(), { needsPlace, claim, recheck })
    pass = undefined
    guard(() => current() || (pass = current))
    afterSlice()
    isRunning = Boolean(pass || waiting.size)
    if (pass) setTimeout(runSlice)
    else if (isRunning) runAfterFrame(runSlice)
  }

  return { look, recheck, invalidate: () => (upToDate = new WeakSet()) }
}
