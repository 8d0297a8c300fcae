// A theme may be switched by rewriting a stylesheet, which changes no element and fires no event.

/** Long enough after the page has loaded for a stored theme to have been restored, in ms. */
const AFTER_LOAD_MS = 800

/** It inherits its parent's colours, and so ends a transition whenever they change. */
const PROBE_STYLE =
  "position:fixed;visibility:hidden;background-color:inherit;transition:color 1ms,background-color 1ms!important"

function countRules(sheet: CSSStyleSheet): number {
  try {
    return sheet.cssRules.length
  } catch {
    // The rules of another host cannot be read.
    return 1
  }
}

/** A text that differs after the page's colours or stylesheets have changed. It needs no layout. */
export function describeTheme(): string {
  const colors = [document.documentElement, document.body].map((element) => {
    const { color, backgroundColor } = getComputedStyle(element)
    return color + backgroundColor
  })
  return `${colors} ${Array.from(document.styleSheets, countRules)}`
}

/** Calls `check` whenever `describeTheme` may have changed. */
export function watchTheme(check: () => void): void {
  for (const parent of [document.documentElement, document.body]) {
    const probe = parent.appendChild(document.createElement("smooth-shadow-probe"))
    probe.style.cssText = PROBE_STYLE
    probe.addEventListener("transitionend", (event) => {
      event.stopPropagation()
      check()
    })
  }
  new MutationObserver(check).observe(document.head, { childList: true, subtree: true })
  document.head.addEventListener("load", check, true)
  addEventListener("click", check, true)
  setTimeout(check, AFTER_LOAD_MS)
}
