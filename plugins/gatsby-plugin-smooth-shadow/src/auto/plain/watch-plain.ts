import { findMainImage } from "../script/elements"
import type { PictureFilter } from "../script/pass"
import { defer } from "../script/tasks"
import { PICTURES } from "../shared/names"
import { colored, findPlainReason, isLoaded } from "./candidates"

type Chunk = typeof import("./color-plain")

/** The browser may still be decoding the first screen when it reports the page as loaded. In ms. */
const AFTER_LOAD_MS = 200

function waitForPage(): Promise<void> {
  return new Promise((done) => {
    const wait = (): unknown => setTimeout(done, AFTER_LOAD_MS)
    if (document.readyState === "complete") wait()
    else addEventListener("load", wait)
  })
}

/** Gives a filter that also lets plain pictures through, and gives them the inline properties that the build gives the others. */
export function createPlainFilter(loadChunk: () => Promise<Chunk>): PictureFilter {
  const pageLoaded = waitForPage()
  let chunk: Chunk | undefined
  const reading = new WeakSet<Element>()

  function read(image: HTMLImageElement, onRead: () => void): void {
    if (reading.has(image)) return
    reading.add(image)
    // If the chunk does not arrive, plain pictures stay as they are.
    const finish = defer(() => reading.delete(image) && chunk && onRead())
    pageLoaded
      .then(() => chunk || loadChunk())
      .then((loaded) => (chunk = loaded).readImage(image))
      .then(finish, finish)
  }

  return (picture, look) => {
    const image = findMainImage(picture)
    const isPlain = image && !findPlainReason(picture, image)
    let style: ReturnType<Chunk["findStyle"]> = isPlain ? "unread" : undefined
    if (isPlain && isLoaded(image)) {
      if (chunk) style = chunk.findStyle(image)
      if (style === "unread") read(image, () => look(picture))
    }

    if (typeof style === "object") {
      colored.add(picture)
      chunk!.setStyle(picture, style)
    } else if (colored.delete(picture)) chunk!.setStyle(picture)
    return Boolean(style) || picture.matches(PICTURES)
  }
}
