import { createPass, type Pass, type PictureFilter } from "./pass"
import { defer, guard, runAfterFrame } from "./tasks"

/** Gives a function that has a picture looked at in the next pass. One pass runs at a time. */
export function createSchedule(
  needsPlace: PictureFilter,
  afterSlice: () => void,
): (picture: HTMLElement) => void {
  const waiting = new Set<HTMLElement>()
  let isRunning = false

  function runSlice(pass: Pass): void {
    let isFinished = true
    guard(() => (isFinished = pass()))
    afterSlice()
    if (!isFinished) setTimeout(defer(() => runSlice(pass)))
    else if (waiting.size) runAfterFrame(startPass)
    else isRunning = false
  }

  function startPass(): void {
    const pictures = Array.from(waiting)
    waiting.clear()
    runSlice(createPass(pictures, needsPlace, look))
  }

  function look(picture: HTMLElement): void {
    waiting.add(picture)
    if (!isRunning) runAfterFrame(startPass)
    isRunning = true
  }
  return look
}
