import { createPass, entries, guard, type Pass } from "./pass"

export interface Schedule {
  /** Has these pictures decided, or decided again. */
  add(pictures: HTMLElement[]): void
  /** Runs `work` in the next frame, before it is painted. */
  inNextFrame(work: () => void): void
}

interface Hooks {
  watch(picture: HTMLElement): void
  /** Called when a frame's work is done. */
  afterFrame(): void
}

/** Runs one pass at a time. Pictures that are new go first, since they show no shadow until they are decided. */
export function createSchedule({ watch, afterFrame }: Hooks): Schedule {
  const passes: Pass[] = []
  const tasks = new Set<() => void>()
  let added = new Set<HTMLElement>()
  let changed = new Set<HTMLElement>()
  let frame = 0

  function runFrame(): void {
    tasks.forEach(guard)
    tasks.clear()
    if (added.size) {
      passes.unshift(createPass(added, watch))
      added = new Set()
    } else if (!passes.length && changed.size) {
      passes.push(createPass(changed, watch))
      changed = new Set()
    }
    const pass = passes.shift()
    if (pass) guard(() => pass() || passes.unshift(pass))
    afterFrame()
    frame = passes.length || changed.size ? requestAnimationFrame(runFrame) : 0
  }

  function requestFrame(): void {
    frame = frame || requestAnimationFrame(runFrame)
  }

  return {
    add(pictures) {
      for (const picture of pictures) (entries.has(picture) ? changed : added).add(picture)
      if (pictures.length) requestFrame()
    },
    inNextFrame(work) {
      tasks.add(work)
      requestFrame()
    },
  }
}
