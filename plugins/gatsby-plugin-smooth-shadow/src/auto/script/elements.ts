import { PICTURES, WRAPPERS } from "../shared/names"

// A picture is an `<img>` or its wrapper, whichever holds the inline properties of the shadow.

/** Gatsby hides its sizer and its placeholder from screen readers. A site may hide the main image too. */
export const MAIN_IMAGES = "img:not([aria-hidden]),img[data-main-image]"

/** How many siblings are looked at on each side of an element. It bounds the work in a list of thousands. */
const MAX_SIBLINGS = 40

/** The picture that an element belongs to. gatsby-source-wordpress nests two wrappers, and the outer one counts. */
export function findPicture(element: HTMLElement): HTMLElement {
  const parent = !element.matches(PICTURES) && element.parentElement
  const wrapper = parent && parent.closest<HTMLElement>(WRAPPERS)
  return wrapper ? findPicture(wrapper) : element
}

export function findMainImage(picture: HTMLElement): HTMLImageElement | null {
  return picture instanceof HTMLImageElement ? picture : picture.querySelector(MAIN_IMAGES)
}

/** The elements and texts from a node on, in one direction. */
function walk(start: Node | null, step: "previousSibling" | "nextSibling"): Node[] {
  const nodes: Node[] = []
  for (let at = start; at && nodes.length < MAX_SIBLINGS; at = at[step])
    if (at instanceof HTMLElement || (at instanceof Text && at.data.trim())) nodes.push(at)
  return nodes
}

/** The nearest elements and texts before and after a node. */
export function listSiblings({ previousSibling, nextSibling }: Node): Node[] {
  return walk(previousSibling, "previousSibling").concat(walk(nextSibling, "nextSibling"))
}

/** The first and the last elements and texts in a node. Only those can be near something outside it. */
export function listChildren({ firstChild, lastChild }: Node): Node[] {
  const first = walk(firstChild, "nextSibling")
  return first.length < MAX_SIBLINGS ? first : first.concat(walk(lastChild, "previousSibling"))
}

/** How far an element is above or below the screen, in px. It is 0 for one on the screen. */
export function measureDistance(element: Element): number {
  const { top, bottom } = element.getBoundingClientRect()
  return Math.max(0, top - innerHeight, -bottom)
}

export function follows(element: Element, other: Element): boolean {
  return Boolean(other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)
}

/** In a form, a field that is named `style` hides the form's own property. */
export function getInlineStyle(element: HTMLElement): CSSStyleDeclaration {
  return element instanceof HTMLFormElement
    ? Reflect.get(HTMLElement.prototype, "style", element)
    : element.style
}

export function setProperty(element: HTMLElement, name: string, value = ""): void {
  const style = getInlineStyle(element)
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value)
}
