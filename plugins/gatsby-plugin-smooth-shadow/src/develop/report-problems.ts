import { createAppearanceReader } from "../auto/script/measure/appearance"
import { createBoxMeasurer, isDisplayed, type MeasureBox } from "../auto/script/measure/box"
import { getArea } from "../auto/script/rect"
import { CARD_PROPERTY, SCALE_PROPERTY } from "../shadow/properties"
import { checkCardRule, checkFilter } from "./check-card"
import { checkClip } from "./check-clip"
import { checkCorners } from "./check-corners"
import type { Problem } from "./problem"

// In `gatsby develop`, this says in the browser's console where the page's CSS spoils a shadow.

const CARDS = `[style*="${CARD_PROPERTY}:"]`
/** Only a responsive shadow can be told from a site's own, because only it reads this property inline. */
const SHADOWS = `${CARDS},[style*="var(${SCALE_PROPERTY}"]`

/** After a change, the page gets this long to finish its layout, in ms. */
const SETTLE_MS = 1000

/** Each is a check, and the markup from the body down to an element. That is the same for all the items of a list. */
const reported = new Set<string>()
let isScheduled = false

function checkShadow(element: HTMLElement, measureBox: MeasureBox): void {
  const box = measureBox(element)
  // The pointer, the focus and an animation each show a passing state.
  const isAtRest = !box.mover && !element.matches(":hover,:focus-within")
  if (!isAtRest || !getArea(box.rect) || !isDisplayed(element)) return

  const isCard = element.matches(CARDS)
  const checks: Record<string, () => Problem | undefined> = {
    filter: () => checkFilter(box),
    rule: () => (isCard ? checkCardRule(box) : undefined),
    clip: () => checkClip(box, isCard),
    corners: () => checkCorners(box, measureBox),
  }
  for (const [name, check] of Object.entries(checks)) {
    const problem = check()
    if (!problem) continue
    const place = name + box.path
    // The message is no format string, since a class or an alt text may hold a percent sign.
    if (!reported.has(place))
      console.warn("%s", `gatsby-plugin-smooth-shadow: ${problem.message}`, problem.culprit)
    // Mending one problem may mend the others.
    return void reported.add(place)
  }
}

function checkPage(): void {
  isScheduled = false
  const measureBox = createBoxMeasurer(createAppearanceReader())
  document.querySelectorAll<HTMLElement>(SHADOWS).forEach((each) => checkShadow(each, measureBox))
  // The check of a card changes the page for a moment, which must not start another check.
  observer.takeRecords()
}

function scheduleCheck(): void {
  if (!isScheduled) setTimeout(checkPage, SETTLE_MS)
  isScheduled = true
}

// Attributes count too, because hot reloading adds a style to an element that is there already.
const observer = new MutationObserver(scheduleCheck)
observer.observe(document, { subtree: true, childList: true, attributes: true })
for (const type of ["resize", "animationend", "transitionend"])
  addEventListener(type, scheduleCheck)
scheduleCheck()
