import { findPicture, MAIN_IMAGES } from "../script/elements"
import { DECIDED_EVENT } from "../shared/names"
import { explainParameter, explainPicture } from "./explain"

// In `gatsby develop`, this lists in the browser's console the pictures that `auto` has left alone.

/** Defined by webpack. */
declare const SMOOTH_SHADOW_ADAPTS: boolean

const PLUGIN = "gatsby-plugin-smooth-shadow"

/** Pictures are collected for this long, so that they make one list. In ms. */
const COLLECT_MS = 1000

/** The pictures that have been decided since the last list, each with the element that caused its decision. */
const collected = new Map<HTMLElement, Element | null>()
const loggedReasons = new WeakMap<Element, string | undefined>()
const warned = new WeakSet<Element>()

function countPictures({ length }: unknown[]): string {
  return length === 1 ? "1 picture" : `${length} pictures`
}

function warnOfParameter(picture: HTMLElement): void {
  const warning = !warned.has(picture) && explainParameter(picture)
  if (!warning) return
  warned.add(picture)
  console.warn(`${PLUGIN}: ${warning}`, picture)
}

/** Returns whether the picture has a reason that has not been logged. */
function updateReason(picture: HTMLElement): boolean {
  const before = loggedReasons.get(picture)
  const now = explainPicture(picture)
  loggedReasons.set(picture, now)
  return Boolean(now) && now !== before
}

function logByReason(pictures: HTMLElement[]): void {
  console.groupCollapsed(`${PLUGIN}: ${countPictures(pictures)} got no shadow. Expand to see why.`)
  new Set(pictures.map((picture) => loggedReasons.get(picture))).forEach((reason) => {
    const alike = pictures.filter((picture) => loggedReasons.get(picture) === reason)
    console.group(`${countPictures(alike)}: ${reason}`)
    for (const picture of alike) {
      const cause = collected.get(picture)
      console.info(picture, ...(cause ? ["because of", cause] : []))
    }
    console.groupEnd()
  })
  console.log("The option always insists on a shadow, for any picture whose colour is known.")
  console.groupEnd()
}

function logCollected(): void {
  const pictures = Array.from(collected.keys())
  pictures.forEach(warnOfParameter)
  const changed = pictures.filter(updateReason)
  if (changed.length) logByReason(changed)
  collected.clear()
}

function collect(picture: HTMLElement, cause: Element | null = null): void {
  if (!collected.size) setTimeout(logCollected, COLLECT_MS)
  collected.set(picture, cause)
}

function collectAll(): void {
  document
    .querySelectorAll<HTMLElement>(MAIN_IMAGES)
    .forEach((image) => collect(findPicture(image)))
}

if (SMOOTH_SHADOW_ADAPTS) {
  const onDecided = (event: Event): void =>
    collect(event.target as HTMLElement, (event as CustomEvent<Element | null>).detail)
  document.addEventListener(DECIDED_EVENT, onDecided, true)
} else {
  document.addEventListener("load", collectAll, true)
  collectAll()
}
