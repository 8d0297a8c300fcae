import type { DisplayOptions } from "../../shadow/options"
import { getRequestedRatio } from "../../shadow/display/view"
import { findUrlInImageData } from "../features/remote/renditions"
import { readDisplay } from "../features/display"

/** Results are rounded to whole pixels, so a ratio this close to that of the arguments is the same crop. */
const SAME_RATIO = 0.02

/** imgix and Sanity both take the saturation from the URL. */
const GRAYSCALE_URL = /[?&]sat=-100\b/

/** How a CMS image is shown. Each CMS has arguments of its own, but all results have a width and a height. */
export function readCmsCrop(
  args: Record<string, unknown>,
  imageData: Record<string, unknown>,
): DisplayOptions {
  const { display } = readDisplay((name) => args[name])
  const requested = getRequestedRatio({
    width: display.width ?? undefined,
    height: display.height ?? undefined,
    aspectRatio: display.aspectRatio ?? undefined,
  })
  const actual = Number(imageData.width) / Number(imageData.height)
  const isAsRequested =
    !(actual > 0) || (requested && Math.abs(actual / requested - 1) < SAME_RATIO)
  const isGrayscale = GRAYSCALE_URL.test(findUrlInImageData(imageData) ?? "")
  return {
    width: readDisplay((name) => imageData[name]).display.width ?? display.width,
    aspectRatio: isAsRequested ? requested : actual,
    transformOptions: isGrayscale
      ? { ...display.transformOptions, grayscale: true }
      : display.transformOptions,
  }
}
