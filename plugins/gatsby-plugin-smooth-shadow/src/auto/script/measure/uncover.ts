import { FIT } from "../../shared/names"
import { listPaintTransitions } from "../motion"

// Takes our shadow off elements for a moment, by editing our rules. An attribute would be simpler,
// but a site's observer would notice it.

const NO_TRANSITION = "{transition-duration:0s!important;transition-delay:0s!important}"

/** The rules that carry out the script's decisions are those whose selector names `FIT`. */
function listPaintingRules({ cssRules }: Pick<CSSGroupingRule, "cssRules">): CSSStyleRule[] {
  return Array.from(cssRules || []).flatMap((rule) => {
    if (!(rule instanceof CSSStyleRule)) return listPaintingRules(rule as CSSGroupingRule)
    return rule.selectorText.includes(FIT) ? [rule] : []
  })
}

function toSelector(element: Element): string {
  let position = 1
  for (let at = element; at.previousElementSibling; at = at.previousElementSibling) position++
  const parent = element.parentElement
  return parent ? `${toSelector(parent)}>:nth-child(${position})` : ":root"
}

/** Whether uncovering an element would start a transition. One that is running is left to go on. */
function wouldStartTransition(element: Element): boolean {
  const { transitionDuration, transitionDelay } = getComputedStyle(element)
  return /[1-9]/.test(transitionDuration + transitionDelay) && !listPaintTransitions(element).length
}

/** Calls `read` for each element while it is uncovered. Our shadow is back before anything is painted. */
export function uncover(elements: Element[], read: (element: Element) => void): void {
  const style = Array.from(document.querySelectorAll("style")).find((each) =>
    each.textContent!.includes(FIT),
  )
  const sheet = style && style.sheet
  if (!sheet) return
  const rules = listPaintingRules(sheet)
  const selectors = rules.map((rule) => rule.selectorText)
  const exception = `:not(:where(${elements.map(toSelector)}))`
  const frozen = elements.filter(wouldStartTransition)

  const end = sheet.cssRules.length
  if (frozen.length) sheet.insertRule(frozen.map(toSelector) + NO_TRANSITION, end)
  for (const rule of rules) rule.selectorText += exception
  try {
    elements.forEach(read)
  } finally {
    rules.forEach((rule, index) => (rule.selectorText = selectors[index]))
    // Asking for its animations makes an element take our shadow back, before transitions are on again.
    for (const element of elements) element.getAnimations()
    if (frozen.length) sheet.deleteRule(end)
  }
}
