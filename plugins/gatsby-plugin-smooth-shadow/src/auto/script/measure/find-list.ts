import { findPicture, listSiblings } from "../elements"

/** How many images at each end of a list are measured with its first visible one. A lack of room is likeliest there. */
const END_COUNT = 6

/** Elements with the same tag and first class count as the same markup. */
export function describeMarkup(element: Element): string {
  return `${element.localName}.${element.classList[0]}`
}

/** Whether an element is one of several alike ones that hold pictures. It is `"text"` if they stand between paragraphs. */
function findRepetition(item: Element): boolean | "text" {
  const siblings = listSiblings(item).filter((node) => node instanceof Element)
  const isRepeated = siblings.some(
    (other) =>
      describeMarkup(other) === describeMarkup(item) &&
      (other.matches("img") || other.querySelector("img")),
  )
  return isRepeated && (!siblings.some(({ localName }) => localName === "p") || "text")
}

/** The grid, row or carousel in which a picture's markup repeats. */
export function findList(item: Element): Element | undefined {
  const list = item.parentElement
  if (!list) return
  const repetition = findRepetition(item)
  if (!repetition) return findList(list)
  if (repetition === "text") return
  // The rows or columns of a grid hold nothing but its items.
  const isPart =
    list.firstElementChild!.localName === item.localName && findRepetition(list) === true
  return isPart ? list.parentElement! : list
}

/** The first and the last pictures of a list. */
export function listEnds(list: Element): HTMLElement[] {
  const images = list.getElementsByTagName("img")
  const ends: HTMLElement[] = []
  for (let i = 0; i < END_COUNT && i < images.length; i++)
    ends.push(findPicture(images[i]), findPicture(images[images.length - 1 - i]))
  return ends
}
