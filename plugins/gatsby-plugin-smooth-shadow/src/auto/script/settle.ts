/** Resizing and animations report many changes in a row. They have ended after this long, in ms. */
const SETTLE_MS = 120

/**
 * Gives a function that reports a change to something, and calls `onSettled` once that thing has
 * stopped changing. An endless animation thus delays nothing but itself.
 */
export function createSettler<T>(onSettled: (thing: T) => void): (thing: T) => void {
  const changedAt = new Map<T, number>()
  let timer = 0

  function check(): void {
    changedAt.forEach((time, thing) => {
      if (performance.now() - time < SETTLE_MS) return
      changedAt.delete(thing)
      onSettled(thing)
    })
    timer = changedAt.size ? window.setTimeout(check, SETTLE_MS / 2) : 0
  }

  return (thing) => {
    changedAt.set(thing, performance.now())
    timer = timer || window.setTimeout(check, SETTLE_MS)
  }
}
