import {
  describeMutation,
  findConcernedByFocus,
  findConcernedByMutation,
  findConcernedByPointer,
  findLoadingPicture,
  isElement,
  listPicturesIn,
  STYLESHEETS,
} from "./concerns"
import { findPicture } from "./elements"
import { expireSiteStyles } from "./measure/site-style"
import { records, type PictureFilter } from "./pass"
import { createSchedule } from "./schedule"
import { isChanging, noteChange } from "./tasks"
import { near, watchScreen } from "./watch-screen"
import { watchSizes } from "./watch-sizes"

// Listens for changes of the page, and has the pictures that they concern looked at.

/** Each of these may restyle the page without changing an element. */
const PAGE_EVENTS = ["resize", "change", "hashchange", "toggle"]
/** A click on anything else is taken to do nothing. */
const CONTROLS = "a,button,summary,[role=button],[role=tab],[role=switch]"

/** A stored theme is restored soon after the start, so the stylesheets are checked at intervals for a while. In ms. */
const RESTORE_INTERVAL_MS = 200
const RESTORE_MS = 3000

/** A theme may be switched by `insertRule`, which changes no element and fires no event. */
function countRules(): string {
  const counts = Array.from(document.styleSheets, (sheet) => !sheet.href && sheet.cssRules.length)
  return counts.join()
}

function listen(types: string[], onEvent: (target: HTMLElement, type: string) => void): void {
  for (const type of types)
    document.addEventListener(
      type,
      ({ target }) => isElement(target) && onEvent(target, type),
      true,
    )
}

export function watchPage(needsPlace: PictureFilter): void {
  const mutations = new MutationObserver((changes) => changes.forEach(onMutation))
  const watchSizesOf = watchSizes(() => noteChange(document, "size", updateAll))
  const look = createSchedule(needsPlace, () => {
    // The mutations that are waiting after a slice of work are those of our own writes.
    mutations.takeRecords()
    watchSizesOf(near)
  })
  const observeIn = watchScreen(look)
  let rules = countRules()

  function lookAtAll(): void {
    near.forEach(look)
    records.forEach(({ picture }) => look(picture))
  }

  function update(pictures: HTMLElement[]): void {
    expireSiteStyles()
    pictures.forEach(look)
  }

  /** While the page scrolls, only the pictures that come near are looked at. The others follow when it stops. */
  function updateAll(): void {
    expireSiteStyles()
    if (!isChanging(document, /scroll/)) lookAtAll()
  }

  /** The first change of a series is followed at once, and the others when the series has ended. */
  function report(source: object, name: string, follow = updateAll): void {
    if (noteChange(source, name, (count) => count > 1 && follow())) follow()
  }

  function checkRules(): void {
    const before = rules
    rules = countRules()
    if (rules !== before) updateAll()
  }

  function onMutation(change: MutationRecord): void {
    const name = describeMutation(change)
    if (!name) return
    // Even a change that concerns no near picture may restyle a distant one.
    expireSiteStyles()
    Array.from(change.addedNodes).filter(isElement).forEach(observeIn)
    const loading = findLoadingPicture(change)
    if (loading) return look(loading)

    const concerned = findConcernedByMutation(change)
    if (!concerned.length) return
    const follow = concerned === "all" ? updateAll : () => update(concerned)
    // Scripts animate by `style`, so even its first change waits.
    if (change.attributeName === "style") noteChange(change.target, name, follow)
    else report(change.target, name, follow)
  }

  function onScroll({ target }: Event): void {
    if (target === document || listPicturesIn(target as Node).length)
      noteChange(target!, "scroll", lookAtAll)
  }

  mutations.observe(document.documentElement, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
  })
  matchMedia("(prefers-color-scheme:dark)").onchange = updateAll
  for (const type of PAGE_EVENTS) addEventListener(type, () => report(window, type), true)
  document.addEventListener("scroll", onScroll, true)
  listen(["mouseenter", "mouseleave"], (target) => update(findConcernedByPointer(target)))
  listen(["pointerdown", "pointerup", "focusin", "focusout"], (target) =>
    update(findConcernedByFocus(target)),
  )
  listen(["contentvisibilityautostatechange"], (target) => update(listPicturesIn(target)))
  listen(["load", "error"], (target, type) => {
    if (target.matches("img")) look(findPicture(target))
    else if (target.matches(STYLESHEETS)) report(window, type)
  })
  listen(["click"], (target) => {
    if (target.closest(CONTROLS)) noteChange(window, "control", updateAll)
    else noteChange(window, "click", checkRules)
  })
  const timer = setInterval(checkRules, RESTORE_INTERVAL_MS)
  setTimeout(() => clearInterval(timer), RESTORE_MS)
  observeIn(document.body)
}
