import { describeMarkup } from "../auto/script/measure/markup"
import { SCALE_PROPERTY } from "../shadow/controls"
import { findClipper } from "./find-clipper"

// In `gatsby develop`, this names in the browser's console each responsive shadow that an ancestor hides.

/** Only a responsive shadow reads this property in a `style` attribute. */
const SHADOWS = `[style*="var(${SCALE_PROPERTY}"]`

/** After a change, the page gets this long to finish its layout, in ms. */
const SETTLE_MS = 1000

const measured = new WeakSet<Element>()
const reportedPlaces = new Set<string>()
let isScheduled = false

/** It is the same for every picture of a list. */
function describePlace(element: Element): string {
  const parent = element.parentElement
  if (!parent || element === document.body) return ""
  return `${describePlace(parent)} ${describeMarkup(element)}`
}

function describeTag({ localName, className }: Element): string {
  return className ? `<${localName} class="${className}">` : `<${localName}>`
}

function report(picture: Element): void {
  const place = describePlace(picture)
  const clipper = !reportedPlaces.has(place) && findClipper(picture)
  if (!clipper) return
  reportedPlaces.add(place)
  const alt = picture.querySelector("img[alt]:not([alt=''])")?.getAttribute("alt")
  // The message is no format string, since a class or an alt text may hold a percent sign.
  console.warn(
    "%s",
    `gatsby-plugin-smooth-shadow: The shadow of ${alt ? `"${alt}"` : describeTag(picture)} is mostly cut off by ${describeTag(clipper)}. ` +
      `Put the style on that element instead. If it has a shadow of its own, follow the recipe "A card" in ` +
      `node_modules/gatsby-plugin-smooth-shadow/docs/recipes.md.`,
    picture,
    clipper,
  )
}

function checkNewShadows(): void {
  isScheduled = false
  document.querySelectorAll(SHADOWS).forEach((picture) => {
    if (measured.has(picture) || !picture.getBoundingClientRect().width) return
    measured.add(picture)
    report(picture)
  })
}

function scheduleCheck(): void {
  if (!isScheduled) setTimeout(checkNewShadows, SETTLE_MS)
  isScheduled = true
}

// Attributes count too, because hot reloading adds a style to an element that is there already.
new MutationObserver(scheduleCheck).observe(document, {
  subtree: true,
  childList: true,
  attributes: true,
})
scheduleCheck()
