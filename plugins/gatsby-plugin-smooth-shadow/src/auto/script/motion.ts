// Tells what is still changing, since nothing is decided from a layout in mid-animation.

/** A series of changes has ended after this long, in ms. */
const SETTLE_MS = 200
/** An animation that lasts longer is part of the design, as a marquee is, and is not waited for. In ms. */
const MAX_SCRIPTED_MS = 2000
const MAX_DECLARED_MS = 10_000

/** Our own writes start transitions of these, and they move nothing. */
const STILL_PROPERTIES = /shadow|filter|radius/

const series = new Map<unknown, { start: number; timer: number }>()
/** WebKit reports an animation as finished a frame before its layout is, so these count as moving until then. */
const awaited = new WeakSet<Element>()

/** Runs work just after the next frame, when the layout is fresh. It adds nothing to that frame's own task. */
export function runAfterFrame(work: () => void): void {
  requestAnimationFrame(() => setTimeout(work))
}

export function isChanging(source: unknown): boolean {
  return series.has(source)
}

/** Notes a change of something. Only the last `onSettled` of a series is called, once the series has ended. */
export function noteChange(source: unknown, onSettled?: () => void): void {
  const { start, timer } = series.get(source) || { start: performance.now(), timer: 0 }
  clearTimeout(timer)
  // On a slow device, the next step of an animation may be further away than the wait.
  const latest = { start, timer: window.setTimeout(() => runAfterFrame(settle), SETTLE_MS) }
  series.set(source, latest)
  function settle(): void {
    if (series.get(source) !== latest) return
    series.delete(source)
    if (onSettled) onSettled()
  }
}

/** Whether CSS, `animate()` or a script is animating an element. */
function isAnimated(element: HTMLElement): boolean {
  const scripted = series.get(element.style)
  const isScripted =
    scripted &&
    performance.now() - scripted.start < MAX_SCRIPTED_MS &&
    /trans(form|late)|scale/.test(element.style.cssText) &&
    // A library for smooth scrolling moves the whole page, which changes no picture's place.
    element.offsetHeight < 2 * innerHeight
  return (
    isScripted ||
    element
      .getAnimations()
      .some(
        (animation) =>
          animation.playState === "running" &&
          Number(animation.effect!.getComputedTiming().endTime) < MAX_DECLARED_MS &&
          !STILL_PROPERTIES.test((animation as CSSTransition).transitionProperty),
      )
  )
}

export function isMoving(element: HTMLElement): boolean {
  return awaited.has(element) || isAnimated(element)
}

export function waitUntilStill(element: HTMLElement, then: () => void): void {
  awaited.add(element)
  if (isAnimated(element)) setTimeout(() => waitUntilStill(element, then), SETTLE_MS / 4)
  else
    requestAnimationFrame(() => {
      awaited.delete(element)
      then()
    })
}
