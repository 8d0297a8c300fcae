import { WRAPPERS } from "../shared/names"
import { findPicture } from "./elements"
import { records } from "./pass"
import { near } from "./watch-screen"

// Tells which pictures a change can concern, without measuring anything.

export const STYLESHEETS = "style,link[rel~=stylesheet]"

/** A box with more pictures than this is no card. */
const MAX_PICTURES_IN_CARD = 3

export const isElement = (node: unknown): node is HTMLElement => node instanceof HTMLElement

export function listPicturesIn(node: Node): HTMLElement[] {
  return Array.from(near).filter((picture) => node.contains(picture))
}

function listPictures(
  test: (record: NonNullable<ReturnType<typeof records.get>>) => unknown,
): HTMLElement[] {
  return Array.from(near).filter((picture) => records.has(picture) && test(records.get(picture)!))
}

function listChangedElements({ addedNodes, removedNodes }: MutationRecord): HTMLElement[] {
  return Array.from(addedNodes).concat(Array.from(removedNodes)).filter(isElement)
}

/**
 * Names what a mutation changed, such as `style transform` or `class dark`, so that an endless change
 * of one thing does not hide that of another. It is empty if nothing changed, or only text.
 */
export function describeMutation(change: MutationRecord): string {
  const { attributeName: name, oldValue } = change
  const target = change.target as Element
  if (!name)
    return target.localName === "style" || listChangedElements(change).length ? "children" : ""
  const value = target.getAttribute(name)
  if (value === oldValue) return ""
  if (name !== "style" && name !== "class") return name
  const [before, after] = [oldValue, value].map((text) =>
    (text || "").split(name === "style" ? /\s*;\s*/ : /\s+/),
  )
  const changed = before
    .concat(after)
    .filter((part) => before.includes(part) !== after.includes(part))
  return `${name} ${Array.from(new Set(changed.map((part) => part.replace(/:.*|\d/g, "")))).filter(Boolean)}`
}

/** What Gatsby does inside a wrapper, as an image loads, concerns no other picture. */
export function findLoadingPicture({
  target,
  attributeName,
}: MutationRecord): HTMLElement | undefined {
  const inside = `${attributeName ? "" : `${WRAPPERS},`}:is(${WRAPPERS}) *`
  return isElement(target) && target.matches(inside) ? findPicture(target) : undefined
}

export function findConcernedByMutation(change: MutationRecord): HTMLElement[] | "all" {
  const target = change.target as Element
  const matters = `img,${STYLESHEETS}`
  if (
    target.matches(STYLESHEETS) ||
    listPicturesIn(target).length ||
    listChangedElements(change).some((each) => each.matches(matters) || each.querySelector(matters))
  )
    return "all"
  // A button may reveal the panel that follows it, by a sibling selector.
  const next = change.attributeName !== "style" && target.nextElementSibling
  return listPictures(
    ({ picture, nearby, isHidden }) =>
      nearby.includes(target) || (isHidden && next && next.contains(picture)),
  )
}

/** The pointer may restyle the pictures in an element, reveal a hidden one, or leave one that kept its decision. */
export function findConcernedByPointer(target: Element): HTMLElement[] {
  return listPicturesIn(target).concat(
    listPictures(({ isHidden, isHovered }) => isHidden || isHovered),
  )
}

/** The focus and a pressed button also restyle the card around their element. */
export function findConcernedByFocus(target: Element): HTMLElement[] {
  let card = target
  while (card.parentElement && !listPicturesIn(card).length) card = card.parentElement
  const inCard = listPicturesIn(card)
  return findConcernedByPointer(target).concat(
    inCard.length > MAX_PICTURES_IN_CARD ? [] : inCard,
    listPictures(({ caster }) => caster.contains(target)),
  )
}
