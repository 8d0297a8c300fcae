// Tells what is still changing, since nothing is decided from a layout in mid-animation.

/** A series of changes has ended after this long, in ms. */
const SETTLE_MS = 200
/** An animation that lasts longer is part of the design, as a marquee is, and is not waited for. In ms. */
const MAX_SCRIPTED_MS = 2000
const MAX_DECLARED_MS = 10_000

/** Our own writes start transitions of these, and they move nothing. */
const STILL_PROPERTIES = /shadow|filter|radius/

const series = new Map<unknown, { start: number; timer: number }>()

export function isChanging(source: unknown): boolean {
  return series.has(source)
}

/** Notes a change of something. Only the last `onSettled` of a series is called, once the series has ended. */
export function noteChange(source: unknown, onSettled?: () => void): void {
  const { start, timer } = series.get(source) || { start: performance.now(), timer: 0 }
  clearTimeout(timer)
  function settle(): void {
    series.delete(source)
    if (onSettled) onSettled()
  }
  series.set(source, { start, timer: window.setTimeout(settle, SETTLE_MS) })
}

/** Whether CSS, `animate()` or a script is animating an element. */
export function isMoving(element: HTMLElement): boolean {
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

export function waitUntilStill(element: HTMLElement, then: () => void): void {
  setTimeout(() => (isMoving(element) ? waitUntilStill(element, then) : then()), SETTLE_MS / 4)
}
