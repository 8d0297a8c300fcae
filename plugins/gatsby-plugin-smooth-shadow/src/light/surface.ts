import type { Kind } from "./formula"
import { splitLetters } from "./letters"
import type { ShineSettings } from "./settings"

export type Styled = HTMLElement | SVGElement

/** An element, taken over for drawing. */
export interface Surface {
  kind: Kind
  /** The element itself, or its letters. */
  targets: Styled[]

  /** Gives the element back as it was. */
  restore(): void
}

/** Setting a variable takes a third of the time that setting `box-shadow` itself does. */
export const VARIABLE = "--smooth-shine"

const PROPERTIES = { box: "boxShadow", drop: "filter", text: "textShadow" } as const
const DROP_SHADOW = /drop-shadow\((?:[^()]|\([^()]*\))*\)/g

/** The build has already chosen for an image, and its choice shows in the element's style. */
function kindOf(
  element: Styled,
  { filter, boxShadow, backgroundColor }: CSSStyleDeclaration,
): Kind {
  if (filter.includes("drop-shadow") || element.matches("svg")) return "drop"
  const isBox =
    boxShadow !== "none" ||
    backgroundColor !== "rgba(0, 0, 0, 0)" ||
    element.querySelector("img,video,canvas")
  return isBox || !element.textContent?.trim() ? "box" : "text"
}

export function takeOver(element: Styled, settings: Required<ShineSettings>): Surface {
  try {
    // Otherwise each frame would restyle all that the element holds.
    CSS.registerProperty({ name: VARIABLE, inherits: false })
  } catch {
    // It is registered already, or the browser inherits it and is a little slower.
  }
  const { style } = element
  const computed = getComputedStyle(element)
  const auto = settings.letters ? "text" : kindOf(element, computed)
  const kind = settings.kind === "auto" ? auto : settings.kind
  const property = PROPERTIES[kind]
  const otherFilters = computed.filter.replace(DROP_SHADOW, "").replace("none", "")
  const split = settings.letters && kind === "text" ? splitLetters(element) : undefined

  const hadStyle = element.hasAttribute("style")
  const { boxShadow, filter, textShadow } = style
  const before = { boxShadow, filter, textShadow }
  // A build-time shadow of the other kind would show under the moving one.
  const replaced: Partial<typeof before> = {}
  if (kind === "drop" && computed.boxShadow !== "none") replaced.boxShadow = "none"
  if (kind === "box" && computed.filter.includes("drop")) replaced.filter = otherFilters || "none"
  Object.assign(style, replaced)

  const drawn = `${kind === "drop" ? otherFilters : ""}var(${VARIABLE})`
  const targets = split?.letters ?? [element]
  for (const target of targets) target.style[property] = drawn

  return {
    kind,
    targets,
    restore() {
      split?.undo()
      style.removeProperty(VARIABLE)
      // If the page has set a new shadow in the meantime, that one stays.
      if (style[property].includes(VARIABLE)) style[property] = before[property]
      for (const key of Object.keys(replaced) as (keyof typeof before)[]) style[key] = before[key]
      if (!hadStyle && !element.getAttribute("style")) element.removeAttribute("style")
    },
  }
}
