import { defer, isChanging, runAfterFrame } from "./tasks"

// Tells what is moving, since a layout in mid-animation is a poor ground for a decision.

/** A picture that has been moving for this long is decided as it is. In ms. */
const PATIENCE_MS = 3000
/** An animation that lasts longer is part of the design, as a marquee is, and is not waited for at all. In ms. */
const MAX_DURATION_MS = 10_000
const POLL_MS = 80

/** The moving elements, each with the pictures that it concerns. */
const movers = new Map<HTMLElement, { isAwaited: boolean; pictures: Set<HTMLElement> }>()

/** The time in ms. It is not a number for an animation that follows the scroll position. */
function getEndTime({ playState, effect }: Animation): number {
  return playState === "running" ? Number(effect!.getComputedTiming().endTime) : NaN
}

/** Our own writes start such transitions, and they move nothing. */
function isPaintTransition(animation: Animation): boolean {
  return /shadow|filter|radius/.test((animation as CSSTransition).transitionProperty)
}

export function listPaintTransitions(element: Element): Animation[] {
  const hasNone = getComputedStyle(element).transitionDuration === "0s"
  return hasNone ? [] : element.getAnimations().filter(isPaintTransition)
}

/** Whether CSS, `animate()` or a script is animating an element. */
function isAnimated(element: HTMLElement): boolean {
  const isMovedBy = (animation: Animation): boolean =>
    getEndTime(animation) < MAX_DURATION_MS && !isPaintTransition(animation)
  // A library for smooth scrolling moves the whole page, which changes no picture's place.
  const isScripted =
    isChanging(element, /^style.*(trans(form|late)|scale)/) &&
    element.offsetHeight < 2 * innerHeight
  return isScripted || element.getAnimations().some(isMovedBy)
}

export function isMoving(element: HTMLElement): boolean {
  return movers.has(element) || isAnimated(element)
}

export function isLooping(element: Element): boolean {
  return element.getAnimations().some((animation) => getEndTime(animation) === Infinity)
}

/**
 * Has a picture looked at when its mover stops, and when that has been waited for long enough.
 * Returns whether the picture should still wait.
 */
export function waitForMover(
  element: HTMLElement,
  picture: HTMLElement,
  look: (picture: HTMLElement) => void,
): boolean {
  const mover = movers.get(element) || { isAwaited: true, pictures: new Set() }
  const deadline = performance.now() + PATIENCE_MS

  function poll(): void {
    // WebKit reports an animation as finished a frame before its layout is.
    if (!isAnimated(element))
      return runAfterFrame(() => movers.delete(element) && mover.pictures.forEach(look))
    if (mover.isAwaited && performance.now() > deadline) {
      mover.isAwaited = false
      mover.pictures.forEach(look)
    }
    setTimeout(mover.isAwaited ? defer(poll) : poll, POLL_MS)
  }
  if (!movers.has(element)) poll()
  movers.set(element, mover)
  mover.pictures.add(picture)
  return mover.isAwaited
}
