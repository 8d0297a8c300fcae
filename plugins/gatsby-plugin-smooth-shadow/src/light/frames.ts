import type { Light } from "./light"

export interface Viewport {
  width: number
  height: number
}

/** An element that updates automatically. */
export interface LitElement {
  light: Light
  /** Reads the layout, and returns the function that writes the shadow. That skips what is far outside the viewport. */
  measure(viewport: Viewport): () => void
}

const active = new Set<LitElement>()
const stale = new Set<LitElement>()
let frame = 0
let listening: AbortController | undefined
let reducedMotion: MediaQueryList | undefined

export function prefersReducedMotion(): boolean {
  return (reducedMotion ??= matchMedia("(prefers-reduced-motion: reduce)")).matches
}

function draw(): void {
  const due = Array.from(stale)
  const viewport = { width: innerWidth, height: innerHeight }
  frame = 0
  stale.clear()
  // A read after a write would make the browser lay the page out again.
  for (const write of due.map((lit) => lit.measure(viewport))) write()
}

/** Schedules the elements of one light, or all elements, for the next frame. */
export function scheduleRedraw(light?: Light): void {
  for (const lit of active) if (!light || lit.light === light) stale.add(lit)
  if (stale.size) frame ||= requestAnimationFrame(draw)
}

function followPointer({ clientX: x, clientY: y }: PointerEvent): void {
  if (prefersReducedMotion()) return
  for (const light of new Set(Array.from(active, (lit) => lit.light))) {
    if (light.followPointer) light.set({ x, y })
  }
}

/** One set of listeners serves the page, for as long as any element is active. */
export function setActive(lit: LitElement, on: boolean): void {
  if (on) {
    active.add(lit)
  } else {
    active.delete(lit)
    stale.delete(lit)
  }
  if (!active.size) {
    listening?.abort()
    listening = undefined
  } else if (!listening) {
    listening = new AbortController()
    // Scroll events do not bubble, but those of inner scrollers can be captured.
    const options = { signal: listening.signal, capture: true, passive: true }
    const redraw = (): void => scheduleRedraw()
    addEventListener("scroll", redraw, options)
    addEventListener("resize", redraw, options)
    addEventListener("pointermove", followPointer, options)
    addEventListener("pointerdown", followPointer, options)
    prefersReducedMotion()
    reducedMotion?.addEventListener("change", redraw, options)
  }
}
