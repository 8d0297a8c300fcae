import { WRAPPERS } from "../shared/names"
import { findPicture } from "./elements"
import { isChanging, noteChange } from "./motion"
import { records, type PictureFilter } from "./pass"
import { createSchedule } from "./schedule"
import { near, watchScreen } from "./watch-screen"

// Reports that the page has changed. It need not know how, since only the pictures near the screen are looked at again.

/** Each of these may restyle the page without changing an element. */
const PAGE_EVENTS = ["resize", "change", "hashchange"]
/** Each of these reaches every element whose `:hover`, `:active` or `:focus` it changes, or one inside that. */
const POINTER_EVENTS = [
  "mouseenter",
  "mouseleave",
  "pointerdown",
  "pointerup",
  "focusin",
  "focusout",
]

/** A stored theme is restored soon after the start, so the stylesheets are checked at intervals for a while. In ms. */
const RESTORE_INTERVAL_MS = 200
const RESTORE_MS = 3000

const isElement = (node: unknown): node is HTMLElement => node instanceof HTMLElement

/** A theme may be switched by `insertRule`, which changes no element and fires no event. */
function countRules(): string {
  const counts = Array.from(document.styleSheets, (sheet) => !sheet.href && sheet.cssRules.length)
  return counts.join()
}

export function watchPage(needsPlace: PictureFilter): void {
  const mutations = new MutationObserver((changes) => changes.forEach(onMutation))
  // The mutations that are waiting after a slice of work are those of our own writes.
  const { look, recheck, invalidate } = createSchedule(needsPlace, () => mutations.takeRecords())
  const observeIn = watchScreen(look)
  let rules = countRules()
  let resizes = 0

  /** While the page scrolls, only the pictures that come near are looked at. */
  function update(): void {
    invalidate()
    if (!isChanging(window)) near.forEach(look)
  }

  /** The first change of a series is followed at once, and the others when the series has ended. */
  function report(source: unknown): void {
    if (isChanging(source)) return noteChange(source, update)
    noteChange(source)
    update()
  }

  function checkRules(): void {
    const before = rules
    rules = countRules()
    if (rules !== before) update()
  }

  function onMutation(change: MutationRecord): void {
    const { attributeName: name, addedNodes, removedNodes } = change
    const target = change.target as HTMLElement
    const added = Array.from(addedNodes).filter(isElement)
    added.forEach(observeIn)
    const isReal = name
      ? change.oldValue !== target.getAttribute(name)
      : added.length || Array.from(removedNodes).some(isElement) || target.localName === "style"
    if (!isReal) return
    // What Gatsby does inside a wrapper as an image loads concerns no other picture.
    if (target.matches(name ? `:is(${WRAPPERS}) *` : `${WRAPPERS},:is(${WRAPPERS}) *`))
      recheck(findPicture(target))
    // Scripts animate by `style`, so even its first change waits.
    else if (name === "style") noteChange(target.style, update)
    else report(target)
  }

  function onLoad({ target }: Event): void {
    if (target instanceof HTMLImageElement) recheck(findPicture(target))
    else report(target)
  }

  function onPointer({ type, target }: Event): void {
    if (!isElement(target)) return
    near.forEach((picture) => {
      const record = records.get(picture)
      const isAffected =
        record &&
        (record.isProvisional ||
          target.contains(picture) ||
          (!type.startsWith("mouse") && record.caster.contains(target)))
      if (isAffected) recheck(picture)
    })
  }

  mutations.observe(document.documentElement, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
  })
  // The first report only gives the size.
  new ResizeObserver(() => resizes++ && noteChange(document, update)).observe(document.body)
  matchMedia("(prefers-color-scheme:dark)").onchange = update
  for (const type of PAGE_EVENTS) addEventListener(type, () => report(type), true)
  for (const type of POINTER_EVENTS) document.addEventListener(type, onPointer, true)
  for (const type of ["load", "error"]) document.addEventListener(type, onLoad, true)
  addEventListener("scroll", () => noteChange(window, () => near.forEach(look)))
  addEventListener("click", () => noteChange("click", checkRules), true)
  const timer = setInterval(checkRules, RESTORE_INTERVAL_MS)
  setTimeout(() => clearInterval(timer), RESTORE_MS)
  observeIn(document.body)
}
