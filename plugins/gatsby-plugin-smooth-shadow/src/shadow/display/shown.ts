import type { Display, TransformOptions } from "../options"
import { changesColors, type Crop, type View } from "./view"

/** How a picture is shown. Two ways of writing the same picture give equal values. */
export interface Shown {
  size: Size
  view: View
}

/** In px. It is empty for a picture that is as wide as its container. */
export interface Size {
  width?: number
  /** Set only if the picture keeps its own ratio. Otherwise the width and `aspectRatio` give the height. */
  height?: number
  aspectRatio?: number
  /** With a width and a height, the picture fits inside them, unless this says that it covers them. */
  isOutside?: boolean
  /** Whether the picture is at most as wide as its file. */
  isNeverEnlarged?: boolean
}

export function keepsOwnRatio(fit: TransformOptions["fit"]): fit is "inside" | "outside" {
  return fit === "inside" || fit === "outside"
}

/** Width over height. Both sides together win over `aspectRatio`. */
export function getRatio({ width, height, aspectRatio }: Display): number | undefined {
  return width && height ? width / height : aspectRatio
}

function resolveSize({
  width,
  height,
  aspectRatio,
  transformOptions: { fit } = {},
}: Display): Size {
  const boxWidth = width ?? (height && aspectRatio && height * aspectRatio)
  const boxHeight = height ?? (width && aspectRatio && width / aspectRatio)
  const ratio = keepsOwnRatio(fit) ? undefined : getRatio({ width, height, aspectRatio })
  return {
    width: boxWidth,
    height: ratio ? undefined : boxHeight,
    aspectRatio: ratio,
    isOutside: (fit === "outside" && Boolean(boxWidth && boxHeight)) || undefined,
  }
}

function resolveCrop(
  ratio: number | undefined,
  { fit = "cover", cropFocus }: TransformOptions,
  defaults: Partial<Crop>,
): Crop {
  if (keepsOwnRatio(fit)) return { fit: "inside" }
  // Sizes that are rounded to whole pixels then share one analysis.
  const aspectRatio = ratio && Number(ratio.toPrecision(3))
  if (fit === "fill") return { aspectRatio, fit }
  return {
    aspectRatio,
    fit,
    cropFocus: cropFocus ?? defaults.cropFocus ?? "attention",
    letterbox: fit === "contain" ? defaults.letterbox : undefined,
  }
}

/** What gatsby-plugin-sharp makes of these arguments. `defaults` has the focus and the letterbox. */
export function resolveDisplay(display: Display, defaults: Partial<Crop> = {}): Shown {
  const { transformOptions = {} } = display
  const { grayscale, duotone, rotate = 0, trim } = transformOptions
  const size = resolveSize(display)
  const view = {
    crop: resolveCrop(size.aspectRatio, transformOptions, defaults),
    grayscale: grayscale || undefined,
    duotone,
    rotate: ((rotate % 360) + 360) % 360 || undefined,
    trim: trim || undefined,
  }
  return { size, view }
}

/** The picture that a shadow's own options describe. A size alone leaves it whole, whatever its EXIF data. */
export function resolveOptions(options: Display, cropFocus?: string): Shown {
  const { size, view } = resolveDisplay(options, { cropFocus })
  return { size, view: changesColors(view) ? view : {} }
}
