import { measureDistance, setProperty } from "../script/elements"
import { GAPS, INLINE_PROPERTIES, type AutoStyle } from "../shared/names"
import { fillsBox } from "./fills-box"
import { buildPlainStyle } from "./plain-style"
import { readPixels } from "./read-pixels"

// This is a chunk of its own, which only a page with a plain picture loads.

/** By URL. It is `undefined` for a picture that gets no shadow. No pixels are kept. */
const styles = new Map<string, AutoStyle | undefined>()
/** The images whose colour is wanted, by the function that reports it. */
const waiting = new Map<() => void, HTMLImageElement>()
let isReading = false

/** Pictures are read one at a time, so that at most one is decoded, and the nearest to the screen goes first. */
async function readWaiting(): Promise<void> {
  isReading = true
  while (waiting.size) {
    await new Promise((done) => setTimeout(done))
    const { report, image } = Array.from(waiting, (entry) => ({
      report: entry[0],
      image: entry[1],
      distance: measureDistance(entry[1]),
    })).reduce((a, b) => (b.distance < a.distance ? b : a))
    const url = image.currentSrc
    if (!styles.has(url) && image.isConnected && image.complete) {
      // The browser may forbid reading the pixels.
      const style = await readPixels(image)
        .then(buildPlainStyle)
        .catch(() => undefined)
      if (url === image.currentSrc) styles.set(url, style)
    }
    waiting.delete(report)
    report()
  }
  isReading = false
}

/** Resolves once `findStyle` knows the image. */
export function readImage(image: HTMLImageElement): Promise<void> {
  return new Promise((done) => {
    waiting.set(done, image)
    if (!isReading) void readWaiting()
  })
}

/** The inline properties of a loaded image's shadow. */
export function findStyle(image: HTMLImageElement): AutoStyle | "unread" | undefined {
  if (!styles.has(image.currentSrc)) return "unread"
  const style = styles.get(image.currentSrc)
  if (!style || fillsBox(image)) return style
  return Object.assign({ [GAPS]: "1" }, style)
}

export function setStyle(picture: HTMLElement, style: AutoStyle = {}): void {
  for (const name of INLINE_PROPERTIES) setProperty(picture, name, style[name])
}
