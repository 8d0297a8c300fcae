import { ACTIVE, PICTURES } from "../shared/names"
import { entries, guard, listPictures } from "./pass"
import { createSchedule } from "./schedule"
import { createSettler } from "./settle"
import { watchPointer } from "./watch-pointer"
import { describeTheme, watchTheme } from "./watch-theme"

// Tells the schedule which pictures each change of the page may affect.

/** When a box only grows or shrinks in height, the room changes for at most its last row of pictures. */
const LAST_ROW = 12

/** The end of a transition of these changes nothing that is measured. Our own writes start some. */
const IRRELEVANT_TRANSITIONS = /^(--|box-shadow|border|outline)/

const isElement = (node: Node | null): node is HTMLElement => node instanceof HTMLElement

/** The tiles whose neighbour has left the page, as the zoomed copy of a picture does. */
function listLoneTiles(): HTMLElement[] {
  return Array.from(entries.values())
    .filter(({ touching }) => touching.some((neighbor) => !neighbor.isConnected))
    .map(({ element }) => element)
}

/**
 * Decides every picture now, and again whenever the page changes in a way that could matter to it.
 * Returns a function by which other code reports a changed element.
 */
export function watchPage(): (element: Element) => void {
  const root = document.documentElement
  /** The pictures and their ancestors, each with its last known width. No other element is watched. */
  const widths = new WeakMap<Element, number | undefined>()
  const mutations = new MutationObserver((records) => guard(() => onMutations(records)))
  const resizes = new ResizeObserver((records) => records.forEach(onResize))
  const schedule = createSchedule({ watch, afterSlice: finishWriting })
  const updateSoon = createSettler(update)
  const updateEndSoon = createSettler((box: Element) =>
    schedule(listPictures(box).slice(-LAST_ROW)),
  )
  const checkThemeSoon = createSettler(() => describeTheme() !== theme && update(root))
  let theme = ""

  function watch(element: HTMLElement | null): void {
    if (!element) return
    if (!widths.has(element)) {
      widths.set(element, undefined)
      resizes.observe(element)
      mutations.observe(element, { attributes: true })
    }
    watch(element.parentElement)
  }

  function update(element: Element): void {
    if (element.contains(document.body)) requestAnimationFrame(() => (theme = describeTheme()))
    // A picture that has just lost its shadow is no longer listed.
    schedule(entries.has(element as HTMLElement) ? [element as HTMLElement] : listPictures(element))
  }

  function finishWriting(): void {
    // These are the records of our own writes.
    mutations.takeRecords()
  }

  function onResize({ target, contentRect }: ResizeObserverEntry): void {
    const width = widths.get(target)
    widths.set(target, contentRect.width)
    // The first report only gives the size.
    if (width !== undefined) (width === contentRect.width ? updateEndSoon : updateSoon)(target)
  }

  function onMutations(records: MutationRecord[]): void {
    records.forEach(onMutation)
    if (records.some(({ removedNodes }) => Array.from(removedNodes).some(isElement)))
      schedule(listLoneTiles())
  }

  function onMutation(record: MutationRecord): void {
    const target = record.target as HTMLElement
    // Scripts animate by the other attributes, and above all by `style`.
    if (record.attributeName)
      return (record.attributeName === "class" ? update : updateSoon)(target)

    const nodes = Array.from(record.addedNodes)
      .concat(Array.from(record.removedNodes))
      .filter(isElement)
    if (!nodes.length) return
    const picture = target.closest<HTMLElement>(PICTURES)
    // After client navigation, Gatsby renders a picture's `<img>` later than its wrapper.
    if (picture) return entries.get(picture)?.place === "hidden" ? update(picture) : undefined
    schedule(nodes.flatMap(listPictures))
    // What was added or removed may be the caption of the picture before it, or the title of the next.
    const { previousSibling: previous, nextSibling: next } = record
    if (isElement(previous)) listPictures(previous).slice(-1).forEach(updateSoon)
    if (isElement(next)) listPictures(next).slice(0, 1).forEach(updateSoon)
  }

  /** A hover effect is no change of layout, so the end of one is passed over. */
  function onAnimationEnd(event: Event): void {
    const target = event.target as Element
    const isHoverEffect =
      event.type === "transitionend" && target.matches(ACTIVE) && listPictures(target).length < 2
    const isRelevant = !IRRELEVANT_TRANSITIONS.test((event as TransitionEvent).propertyName)
    if (widths.has(target) && isRelevant && !isHoverEffect) updateSoon(target)
  }

  mutations.observe(document, { childList: true, subtree: true })
  watchTheme(() => checkThemeSoon(root))
  matchMedia("(prefers-color-scheme:dark)").onchange = () => update(root)
  for (const type of ["transitionend", "animationend"]) addEventListener(type, onAnimationEnd, true)
  watchPointer((target) =>
    schedule(
      Array.from(entries.values())
        .filter(({ caster }) => target.contains(caster) || caster.contains(target))
        .map(({ element }) => element),
    ),
  )
  // A checkbox or a radio button restyles its siblings, without changing any attribute.
  addEventListener(
    "change",
    ({ target }) => {
      if (target instanceof HTMLInputElement && /checkbox|radio/.test(target.type))
        update(target.form || root)
    },
    true,
  )
  update(root)
  return update
}
