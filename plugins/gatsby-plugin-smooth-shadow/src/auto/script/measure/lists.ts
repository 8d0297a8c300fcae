import { listSiblings } from "../elements"
import { describeMarkup } from "./markup"

/** Whether the markup around a picture repeats, as in a grid or a carousel. Pictures between paragraphs are no list. */
export function isInList(item: Element): boolean {
  const siblings = listSiblings(item).filter((node) => node instanceof Element)
  const isRepeated = siblings.some(
    (other) =>
      describeMarkup(other) === describeMarkup(item) &&
      (other.matches("img") || other.querySelector("img")),
  )
  if (isRepeated) return !siblings.some(({ localName }) => localName === "p")
  return Boolean(item.parentElement && isInList(item.parentElement))
}
