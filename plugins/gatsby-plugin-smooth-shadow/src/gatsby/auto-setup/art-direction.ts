import {
  withArtDirection as combineImages,
  type IArtDirectedImage,
  type IGatsbyImageData,
} from "gatsby-plugin-image"
import type { AutoStyle } from "../../auto/shared/names"
import { findCommonStyle } from "../../auto/style/common-style"

type ImageData = IGatsbyImageData & { smoothShadow?: AutoStyle }

/** One element shows each of the pictures in turn, so its shadow must suit them all. */
export function withArtDirection(main: ImageData, others: IArtDirectedImage[]): ImageData {
  const shown: ImageData[] = others.filter(({ media }) => media).map(({ image }) => image)
  const styles = shown.map((image) => image.smoothShadow || {})
  return Object.assign(combineImages(main, others), {
    smoothShadow: main.smoothShadow && findCommonStyle(main.smoothShadow, styles),
  })
}
