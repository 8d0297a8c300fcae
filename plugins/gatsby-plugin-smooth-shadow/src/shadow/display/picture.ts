import type { ImageColors } from "../../color/image-colors"
import { recolor } from "./recolor"
import type { Shown, Size } from "./shown"
import { hasTransform } from "./view"

/** All that a shadow needs to know of an image: its colours, ratio and size, as it is shown. */
export interface Picture extends ImageColors {
  /** In px, if it is known. */
  shortSide?: number
}

/** For example, `{ height: 300 }` with a ratio of 0.5 is 150 × 300px, and so gives 150. */
function measureShortSide(size: Size, ratio?: number, fileWidth = Infinity): number | undefined {
  const { width, height, isOutside, isNeverEnlarged } = size
  if (!width && !height) return undefined
  if (!ratio) return Math.min(width ?? Infinity, height ?? Infinity)

  const widths = [width, height && height * ratio].filter((each) => each !== undefined)
  const askedWidth = isOutside ? Math.max(...widths) : Math.min(...widths)
  const shownWidth = isNeverEnlarged ? Math.min(askedWidth, fileWidth) : askedWidth
  return Math.min(shownWidth, shownWidth / ratio)
}

export function toPicture(colors: ImageColors, { size, view }: Shown, fileWidth?: number): Picture {
  const aspectRatio = size.aspectRatio ?? colors.aspectRatio
  return {
    ...(hasTransform(view) && !colors.transformed ? recolor(colors, view) : colors),
    aspectRatio,
    shortSide: measureShortSide(size, aspectRatio, fileWidth),
  }
}
