import { createPass, entries, guard, type Pass } from "./pass"

interface Hooks {
  watch(picture: HTMLElement): void
  /** Called after each slice of work. */
  afterSlice(): void
}

/**
 * Gives a function that has pictures decided, or decided again. One pass runs at a time. New pictures
 * go first, since they show no shadow until they are decided.
 */
export function createSchedule({ watch, afterSlice }: Hooks): (pictures: HTMLElement[]) => void {
  const passes: Pass[] = []
  let added = new Set<HTMLElement>()
  let changed = new Set<HTMLElement>()
  let isRequested = false

  function runSlice(): void {
    isRequested = false
    if (added.size) {
      passes.unshift(createPass(added, watch))
      added = new Set()
    } else if (!passes.length && changed.size) {
      passes.push(createPass(changed, watch))
      changed = new Set()
    }
    const pass = passes.shift()
    if (pass) guard(() => pass() || passes.unshift(pass))
    afterSlice()
    if (passes.length || changed.size) requestSlice()
  }

  /** A slice runs just after a frame, when the layout is fresh, and adds nothing to that frame's own task. */
  function requestSlice(): void {
    if (!isRequested) requestAnimationFrame(() => setTimeout(runSlice))
    isRequested = true
  }

  return (pictures) => {
    for (const picture of pictures) {
      if (!entries.has(picture)) added.add(picture)
      // A pass that is under way may still come to the picture, with what it read before this change.
      if (entries.has(picture) || passes.length) changed.add(picture)
    }
    if (pictures.length) requestSlice()
  }
}
