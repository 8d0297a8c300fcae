import { findMainImage } from "../script/elements"
import type { PictureFilter } from "../script/pass"
import { PICTURES } from "../shared/names"
import { colored, findPlainReason, isLoaded } from "./candidates"

type Chunk = typeof import("./color-plain")

/** The browser may still be decoding the first screen when it reports the page as loaded. In ms. */
const AFTER_LOAD_MS = 200

/** If the chunk does not arrive, plain pictures stay as they are. */
function ignoreFailure(): void {}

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
  const keepChunk = (loaded: Chunk): Chunk => (chunk = loaded)

  return (picture, recheck) => {
    const image = findMainImage(picture)
    const isPlain = image && !findPlainReason(picture, image)
    const onReady = (): void => recheck(picture)
    let style: ReturnType<Chunk["findStyle"]> = isPlain ? "waiting" : undefined
    if (isPlain && isLoaded(image)) {
      if (chunk) style = chunk.findStyle(image, onReady)
      else pageLoaded.then(loadChunk).then(keepChunk).then(onReady, ignoreFailure)
    }

    if (typeof style === "object") {
      colored.add(picture)
      chunk!.setStyle(picture, style)
    } else if (colored.delete(picture)) chunk!.setStyle(picture)
    return Boolean(style) || picture.matches(PICTURES)
  }
}
