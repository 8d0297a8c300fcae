import { measureDistance } from "../script/elements"
import { INLINE_PROPERTIES, type AutoStyle } from "../shared/names"
import { fillsBox } from "./fills-box"
import { buildPlainStyle } from "./plain-style"
import { readPixels } from "./read-pixels"

// This is a chunk of its own, which only a page with a plain picture loads.

/** By URL. It is `undefined` for a picture that gets no shadow. No pixels are kept. */
const styles = new Map<string, AutoStyle | undefined>()
/** The images whose colour is wanted, each with the function that reports it. */
const waiting = new Map<HTMLImageElement, () => void>()
let isReading = false

/** Pictures are read one at a time, so that at most one is decoded, and the nearest to the screen goes first. */
async function readWaiting(): Promise<void> {
  isReading = true
  while (waiting.size) {
    await new Promise((done) => setTimeout(done))
    const { image } = Array.from(waiting.keys(), (image) => ({
      image,
      distance: measureDistance(image),
    })).reduce((a, b) => (b.distance < a.distance ? b : a))
    const url = image.currentSrc
    if (!styles.has(url) && image.isConnected && image.complete) {
      // The browser may forbid reading the pixels.
      const style = await readPixels(image)
        .then(buildPlainStyle)
        .catch(() => undefined)
      if (url === image.currentSrc) styles.set(url, style)
    }
    waiting.get(image)!()
    waiting.delete(image)
  }
  isReading = false
}

/** The inline properties of a loaded image's shadow. If its colour is not known yet, `onRead` is called once it is. */
export function findStyle(
  image: HTMLImageElement,
  onRead: () => void,
): AutoStyle | "waiting" | undefined {
  if (!fillsBox(image)) return undefined
  if (styles.has(image.currentSrc)) return styles.get(image.currentSrc)
  waiting.set(image, onRead)
  if (!isReading) void readWaiting()
  return "waiting"
}

export function setStyle(picture: HTMLElement, style: AutoStyle = {}): void {
  for (const name of INLINE_PROPERTIES) picture.style.setProperty(name, style[name] || "")
}
