import { scriptConfig } from "./config"

// Applies the options `only`, `except` and `always` to a picture.

/** Whether a picture, its `<img>` or an ancestor matches the selectors of an option. */
function matchesOption(picture: Element, image: Element, list: string | undefined): boolean {
  return Boolean(list && (picture.closest(`:is(${list})`) || image.matches(`:is(${list})`)))
}

/** Whether the site insists on this picture's shadow, by the option `always`. */
export function isForced(picture: Element, image: Element): boolean {
  return matchesOption(picture, image, scriptConfig.always)
}

export function findExclusion(picture: Element, image: Element): "only" | "except" | undefined {
  const { only, except } = scriptConfig
  if (isForced(picture, image)) return
  if (matchesOption(picture, image, except)) return "except"
  if (only && !matchesOption(picture, image, only)) return "only"
}
