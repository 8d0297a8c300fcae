import { mapSides, SIDES, type ImageColors } from "../../color/image-colors"
import { getLuminance } from "../../color/luminance"
import { rgbToHex, hexToRgb } from "../../color/hex"
import type { TransformOptions } from "../options"

type Rgb = readonly number[]

/** As Gatsby maps a pixel: by its luma, from `shadow` to `highlight`. An opacity of 0 counts as unset. */
export function createDuotoneMapper({
  highlight,
  shadow,
  opacity,
}: NonNullable<TransformOptions["duotone"]>): (rgb: Rgb) => number[] {
  const [light, dark] = [highlight, shadow].map(hexToRgb)
  const share = (opacity || 100) / 100
  return (rgb) => {
    const luma = (0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2]) / 255
    return rgb.map((own, i) => own + share * (dark[i] + luma * (light[i] - dark[i]) - own))
  }
}

function toGrayscale(hex: string): string {
  const y = getLuminance(hex)
  const level = 255 * (y <= 0.0031308 ? 12.92 * y : 1.055 * y ** (1 / 2.4) - 0.055)
  return rgbToHex(level, level, level)
}

/** Applies grayscale, duotone and quarter turns to colours that were analysed without them. A crop would need pixels. */
export function recolor(
  image: ImageColors,
  { grayscale, duotone, rotate = 0 }: TransformOptions,
): ImageColors {
  const toDuotone = duotone && createDuotoneMapper(duotone)
  function map(hex: string): string {
    const toned = grayscale ? toGrayscale(hex) : hex
    if (!toDuotone) return toned
    const [r, g, b] = toDuotone(hexToRgb(toned))
    return rgbToHex(r, g, b)
  }
  const turns = ((Math.round(rotate / 90) % 4) + 4) % 4
  return {
    ...image,
    dominantColor: map(image.dominantColor),
    overallColor: image.overallColor && map(image.overallColor),
    vibrantColor: map(image.vibrantColor),
    edges: mapSides((side) => map(image.edges[SIDES[(SIDES.indexOf(side) + 4 - turns) % 4]])),
    rim: image.rim?.map(map),
  }
}
