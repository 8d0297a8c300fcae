import type { Display, TransformOptions } from "../options"

/** The crop and transforms of a picture: all that changes its colours, whatever its size. */
export interface View extends TransformOptions {
  /** Width over height, where it is not the picture's own. */
  aspectRatio?: number
  /** What `contain` puts around the picture. Black by default. */
  letterbox?: string
  /** The format in which it is served, where that changes its transparency. */
  format?: "jpeg" | "png"
}

export function keepsOwnRatio(fit: TransformOptions["fit"]): boolean {
  return fit === "inside" || fit === "outside"
}

/** Returns width over height. The fits `inside` and `outside` request no ratio. */
export function getRequestedRatio({
  width,
  height,
  aspectRatio,
  transformOptions,
}: Display): number | undefined {
  if (keepsOwnRatio(transformOptions?.fit)) return undefined
  return width && height ? width / height : aspectRatio
}

/** Options that show the same pixels give equal views. The unchanged picture has no view. */
export function resolveView(
  display: Display,
  letterbox?: string,
  focus = "attention",
): View | undefined {
  const {
    fit = "cover",
    cropFocus = focus,
    grayscale,
    duotone,
    rotate = 0,
    trim,
  } = display.transformOptions ?? {}
  const ratio = getRequestedRatio(display)
  const changes = {
    grayscale: grayscale || undefined,
    duotone,
    rotate: rotate % 360 || undefined,
    trim: trim || undefined,
  }
  const isCropped = ratio !== undefined && fit !== "fill"
  if (!isCropped && !Object.values(changes).some(Boolean)) return undefined
  const aspectRatio = ratio && Number(ratio.toPrecision(3))
  return { aspectRatio, fit, cropFocus, ...changes, ...(fit === "contain" && { letterbox }) }
}
