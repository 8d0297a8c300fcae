import { INLINE_PROPERTIES, type AutoStyle } from "../shared/names"
import { guard } from "../script/pass"
import { colored, findOuterElement, findPlainReason, isSettledByBuild } from "./candidates"

/** Gives plain pictures the inline properties that the build gives the others, and reports each that changes. */
export function watchPlainPictures(
  loadChunk: () => Promise<typeof import("./plain-style")>,
  onChange: (outer: HTMLElement) => void,
): void {
  /** The URL whose colour each `<img>` has, or is waiting for. */
  const sources = new WeakMap<Element, string | undefined>()
  // It reports each picture once when it is first shown, and then when its size changes.
  const resizes = new ResizeObserver((records) => {
    for (const { target } of records) guard(() => update(target as HTMLImageElement))
  })

  function setStyle(outer: HTMLElement, style?: AutoStyle): void {
    if (!style && !colored.delete(outer)) return
    if (style) colored.add(outer)
    for (const name of INLINE_PROPERTIES) outer.style.setProperty(name, style?.[name] ?? "")
    onChange(outer)
  }

  function update(image: HTMLImageElement): void {
    if (!image.isConnected) return resizes.unobserve(image)
    const source = findPlainReason(image) ? undefined : image.currentSrc
    if (source === sources.get(image)) return
    sources.set(image, source)
    const outer = findOuterElement(image)
    if (!source) return setStyle(outer)
    loadChunk()
      .then(({ findPlainStyle }) => findPlainStyle(image))
      // The browser may forbid reading the pixels, or the chunk may not arrive.
      .catch(() => undefined)
      .then((style) => sources.get(image) === source && setStyle(outer, style))
  }

  function observe(node: EventTarget | null): void {
    if (!(node instanceof HTMLImageElement) || isSettledByBuild(node)) return
    // Observing anew brings a report even if the size has stayed the same.
    resizes.unobserve(node)
    resizes.observe(node)
  }

  function observeAll(root: Node): void {
    observe(root)
    if (root instanceof Element) root.querySelectorAll("img").forEach(observe)
  }

  for (const type of ["load", "error"])
    document.addEventListener(type, ({ target }) => observe(target), true)
  new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(observeAll)
  }).observe(document, { childList: true, subtree: true })
  observeAll(document.documentElement)
}
