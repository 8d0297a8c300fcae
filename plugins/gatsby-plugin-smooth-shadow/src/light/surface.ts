import type { Kind } from "./formula"
import { splitLetters } from "./letters"
import type { ShineSettings } from "./settings"

export type Styled = HTMLElement | SVGElement

/** An element, taken over for drawing. */
export interface Surface {
  kind: Kind
  /** The element itself, or its letters. */
  targets: Styled[]
  paint(target: Styled, shadow: string): void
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

  let painted: string | undefined
  return {
    kind,
    targets: split?.letters ?? [element],
    paint(target, shadow) {
      target.style[property] = painted = kind === "drop" ? otherFilters + shadow : shadow
    },
    restore() {
      split?.undo()
      if (painted && !split) {
        // If the page has set a new shadow since the last paint, that one stays.
        const current = style[property]
        style[property] = painted
        style[property] = style[property] === current ? before[property] : current
      }
      for (const key of Object.keys(replaced) as (keyof typeof before)[]) style[key] = before[key]
      if (!hadStyle && !element.getAttribute("style")) element.removeAttribute("style")
    },
  }
}
