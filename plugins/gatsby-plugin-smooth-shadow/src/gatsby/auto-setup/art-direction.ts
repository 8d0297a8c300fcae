import {
  withArtDirection as combineImages,
  type IArtDirectedImage,
  type IGatsbyImageData,
} from "gatsby-plugin-image"
import {
  BOX_PROPERTY,
  DARK_RGB,
  FILTER_PROPERTY,
  LIGHT_RGB,
  type AutoStyle,
} from "../../auto/shared/names"

type ImageData = IGatsbyImageData & { smoothShadow?: AutoStyle }

/**
 * One element shows each of the pictures in turn, so its shadow must suit them all. It is grey if
 * their colours differ, and left out if their shapes do, as those of a photo and a cut-out do.
 */
export function withArtDirection(main: ImageData, others: IArtDirectedImage[]): ImageData {
  const combined: ImageData = combineImages(main, others)
  const read = (image: ImageData, name: keyof AutoStyle): unknown =>
    (image.smoothShadow || {})[name]
  const differsIn = (name: keyof AutoStyle): boolean =>
    others.some(({ media, image }) => media && read(image, name) !== read(main, name))
  if (differsIn(BOX_PROPERTY) || differsIn(FILTER_PROPERTY)) delete combined.smoothShadow
  else if (differsIn(LIGHT_RGB))
    // Without its colours, a shadow has the stylesheet's grey.
    combined.smoothShadow = Object.assign({}, main.smoothShadow, {
      [LIGHT_RGB]: undefined,
      [DARK_RGB]: undefined,
    })
  return combined
}
