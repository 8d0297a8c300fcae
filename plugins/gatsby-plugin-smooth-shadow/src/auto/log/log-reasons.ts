import { explainPicture } from "./explain"
import { DECISION_ATTRIBUTE, PICTURES } from "../shared/names"

// In `gatsby develop`, this lists in the browser's console the pictures that `auto` has left alone.

const WRAPPERS = `${PICTURES},.gatsby-image-wrapper,.gatsby-resp-image-wrapper`

/** The wait after the last change, in ms. It lets the script that adapts the shadows finish first. */
const SETTLE_MS = 1000

const loggedReasons = new WeakMap<Element, string | undefined>()
let timer = 0

function logNewReasons(): void {
  const all = Array.from(document.querySelectorAll<HTMLElement>(`img,${WRAPPERS}`))
  const pictures = all.filter((element) => !element.parentElement?.closest(WRAPPERS))
  const changed = pictures.filter((picture) => {
    const before = loggedReasons.get(picture)
    const now = explainPicture(picture)
    loggedReasons.set(picture, now)
    return now && now !== before
  })
  if (!changed.length) return
  const count = changed.length === 1 ? "1 picture has" : `${changed.length} pictures have`
  console.groupCollapsed(`gatsby-plugin-smooth-shadow: ${count} no shadow. Expand to see why.`)
  for (const picture of changed) console.info(loggedReasons.get(picture), picture)
  console.groupEnd()
}

function logSoon(): void {
  clearTimeout(timer)
  timer = window.setTimeout(logNewReasons, SETTLE_MS)
}

// Most other changes are left out, since an animation that never stops would delay the log for ever.
new MutationObserver((records) => {
  const isRelevant = ({ attributeName, target }: MutationRecord): unknown =>
    attributeName || (target as Element).querySelector("img")
  if (records.some(isRelevant)) logSoon()
}).observe(document, { attributeFilter: [DECISION_ATTRIBUTE], childList: true, subtree: true })
document.addEventListener("load", logSoon, true)
logSoon()
