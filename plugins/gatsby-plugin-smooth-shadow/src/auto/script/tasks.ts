// All the work that the script puts off goes through this file, so it knows when the script is idle.

/** A series of changes has ended after this long, in ms. */
const SETTLE_MS = 200

let pendingCount = 0

/** The series that have not ended, by the thing that changes and by the name of the change. */
const openSeries = new WeakMap<object, Map<string, { count: number; last: number }>>()

export function isBusy(): boolean {
  return pendingCount > 0
}

/** Returns a function that does the work. The script counts as busy until it has been called. */
export function defer(work: () => void): () => void {
  pendingCount++
  return () => {
    pendingCount--
    work()
  }
}

/** Runs work just after the next frame, when the layout is fresh. It adds nothing to that frame's own task. */
export function runAfterFrame(work: () => void): void {
  const run = defer(work)
  requestAnimationFrame(() => setTimeout(run))
}

export function isChanging(source: object, name: RegExp): boolean {
  const series = openSeries.get(source)
  return Boolean(series && Array.from(series.keys()).some((each) => name.test(each)))
}

/** Notes a change, and returns whether it is the first of a series. Only the first one's `onSettled` is called. */
export function noteChange(
  source: object,
  name: string,
  onSettled: (count: number) => void,
): boolean {
  const all = openSeries.get(source) || new Map()
  const series = all.get(name) || { count: 0 }
  openSeries.set(source, all.set(name, series))
  series.last = performance.now()

  function wait(): void {
    const { count, last } = series
    // On a slow device, the next step of an animation may come only with the next frame.
    const check = (): void =>
      runAfterFrame(() => {
        if (series.count > count) return wait()
        all.delete(name)
        onSettled(count)
      })
    setTimeout(defer(check), last + SETTLE_MS - performance.now())
  }
  if (++series.count === 1) wait()
  return series.count === 1
}

/** An error over one picture must stop neither the others nor the page. */
export function guard(work: () => void): void {
  try {
    work()
  } catch (error) {
    if (process.env.NODE_ENV !== "production") console.error(error)
  }
}
