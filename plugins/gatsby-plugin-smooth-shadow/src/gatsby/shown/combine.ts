import { isDeepStrictEqual } from "node:util"
import { readOptions } from "../../input/rules"
import { displayRules } from "../../shadow/display/rules"
import { resolveDisplay, type Shown, type Size } from "../../shadow/display/shown"
import type { ShadowOptions } from "../../shadow/options"
import type { Image } from "../analysis/image"
import { dropUnaskedCrop, pickDisplay } from "./arguments"

/**
 * Lets a shadow's own options win over what a reader has found. Their size replaces the picture's, and
 * keeps its crop: `width: 200` on a picture of 800 × 200 gives 200 × 50.
 */
export function applyOwnOptions(
  { size, view }: Shown,
  image: Image,
  options: ShadowOptions,
): Shown {
  const own = pickDisplay(options)
  if (!Object.keys(own).length) return { size, view }
  const { crop, format, ...transforms } = view
  const transformOptions = { fit: crop?.fit, ...transforms, ...own.transformOptions }
  const keptSize: Size = own.width || own.height ? { aspectRatio: size.aspectRatio } : size
  const merged = resolveDisplay(
    { ...keptSize, ...readOptions({ ...own, transformOptions }, displayRules) },
    { cropFocus: image.cropFocus, ...crop },
  )
  const shown = {
    size: { ...merged.size, isNeverEnlarged: keptSize.isNeverEnlarged },
    view: { ...merged.view, format },
  }
  return crop ? shown : dropUnaskedCrop(shown)
}

function keepCommonKeys<T extends object>([first, ...others]: T[]): Partial<T> {
  const keys = Object.keys(first) as (keyof T)[]
  const common = keys.filter((key) =>
    others.every((each) => isDeepStrictEqual(each[key], first[key])),
  )
  return Object.fromEntries(common.map((key) => [key, first[key]])) as Partial<T>
}

/** What several copies of a picture have in common. It equals each of them if they are all the same. */
export function findCommonPicture(copies: Shown[]): Shown {
  return {
    size: keepCommonKeys(copies.map(({ size }) => size)),
    view: keepCommonKeys(copies.map(({ view }) => view)),
  }
}
