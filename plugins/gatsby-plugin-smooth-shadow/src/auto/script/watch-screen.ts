import { findPicture } from "./elements"
import { runAfterFrame } from "./tasks"

/** A picture is near while it is within one screen of the screen. The next slides of a carousel are near too. */
const MARGINS = { rootMargin: "100% 2000px", scrollMargin: "400px 2000px" }

/** A long page is observed in growing portions of images, so that its first screen need not wait. */
const FIRST_PORTION = 100
const MAX_PORTION = 1000

/** The pictures that are on the screen or near it. */
export const near = new Set<HTMLElement>()

/** Calls `onCross` as each picture comes near or leaves. Returns a function that adds the pictures in an element. */
export function watchScreen(onCross: (picture: HTMLElement) => void): (root: Element) => void {
  const options = Object.assign({ root: document }, MARGINS)
  const observer = new IntersectionObserver((records) => {
    for (const { target, isIntersecting } of records) {
      const picture = target as HTMLElement
      if (isIntersecting ? near.add(picture) : near.delete(picture)) onCross(picture)
    }
  }, options)

  function observe(images: ArrayLike<Element>, start: number, count: number): void {
    const end = Math.min(start + count, images.length)
    for (let i = start; i < end; i++) observer.observe(findPicture(images[i] as HTMLElement))
    if (end < images.length)
      runAfterFrame(() => observe(images, end, Math.min(2 * count, MAX_PORTION)))
  }

  return (root) =>
    observe(root.matches("img") ? [root] : root.querySelectorAll("img"), 0, FIRST_PORTION)
}
