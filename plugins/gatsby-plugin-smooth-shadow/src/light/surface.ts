import type { Kind } from "./formula"
import { splitLetters } from "./letters"
import type { ShineSettings } from "./settings"

export type Styled = HTMLElement | SVGElement

/** An element, taken over for drawing. */
export interface Surface {
  kind: Kind
  /** The element itself, or its letters. */
  targets: Styled[]
  draw(target: Styled, shadow: string): void
  /** Gives the element back as it was. */
  restore(): void
}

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

  let drawn = ""

  return {
    kind,
    targets: split?.letters ?? [element],
    // Going through a custom property would save a little script, and triple the style work.
    draw(target, shadow) {
      target.style[property] = drawn = kind === "drop" ? otherFilters + shadow : shadow
    },
    restore() {
      split?.undo()
      const ours = document.createElement("i").style
      ours[property] = drawn
      // If the page has set a new shadow in the meantime, that one stays.
      if (!split && style[property] === ours[property]) style[property] = before[property]
      for (const key of Object.keys(replaced) as (keyof typeof before)[]) style[key] = before[key]
      if (!hadStyle && !element.getAttribute("style")) element.removeAttribute("style")
    },
  }
}
