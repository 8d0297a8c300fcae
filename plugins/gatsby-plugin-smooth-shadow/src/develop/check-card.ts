import type { MeasuredBox } from "../auto/script/measure/box"
import { parseLayers } from "../auto/script/measure/computed-values"
import { CARD_PROPERTY } from "../shadow/properties"
import { CARD_RULE, CARD_STEPS, describeTag, type Problem } from "./problem"

function listShadowColors(element: Element, pseudoElement?: string): string[] {
  return parseLayers(getComputedStyle(element, pseudoElement).boxShadow).map(({ color }) => color)
}

/** The browser computes a custom property's colours only where it is used, so a hidden element uses it. */
function listCardColors({ style }: MeasuredBox): string[] {
  const probe = document.head.appendChild(document.createElement("template"))
  probe.style.boxShadow = style.getPropertyValue(CARD_PROPERTY)
  probe.style.colorScheme = style.colorScheme
  const colors = listShadowColors(probe)
  probe.remove()
  return colors
}

/** Finds a card whose CSS does not use its property. An element in it, or a pseudo-element, may do so too. */
export function checkCardRule(card: MeasuredBox): Problem | undefined {
  const { element } = card
  const expected = listCardColors(card)
  const paints = (each: Element): boolean =>
    [undefined, "::before", "::after"].some((pseudoElement) => {
      const painted = listShadowColors(each, pseudoElement)
      return expected.every((color) => painted.includes(color))
    })
  if (paints(element) || Array.from(element.querySelectorAll("*")).some(paints)) return undefined
  return {
    message:
      `${describeTag(element)} has ${CARD_PROPERTY}, but its box-shadow does not show it. Add this to its CSS: ${CARD_RULE}\n` +
      `If it has that line already, another var() in it is not defined, or another rule wins. A utility class such as shadow-sm may be !important, so take it off the card.`,
    culprit: element,
  }
}

/** Finds a cut-out's style on a card. Its filter would make every letter cast a shadow. */
export function checkFilter({ element }: MeasuredBox): Problem | undefined {
  if (!element.style.filter.includes("drop-shadow") || !element.innerText.trim()) return undefined
  return {
    message: `${describeTag(element)} has the filter of a transparent picture, so its text casts shadows too. Replace its style, as for any card:${CARD_STEPS}`,
    culprit: element,
  }
}
