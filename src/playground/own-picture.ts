import { analyzePixels, type ImageColors } from "gatsby-plugin-smooth-shadow"
import createResizer from "pica"

export interface OwnPicture {
  file: string
  url: string
  width: number
  colors: ImageColors
}

/** The size at which a build reads a picture, and the quality at which sharp encodes that thumbnail. */
const THUMBNAIL_SIZE = 200
const JPEG_QUALITY = 0.8

/** The formats that both Gatsby and browsers read. Gatsby goes by a file's extension. */
export const EXTENSIONS = [".jpg", ".jpeg", ".png", ".webp", ".avif", ".gif", ".svg"]

/** Takes a build's steps: it reduces with a Lanczos filter, and compresses a JPEG again, which shifts its colours. */
async function createThumbnail(image: HTMLImageElement, type: string): Promise<ImageData> {
  const scale = Math.min(1, THUMBNAIL_SIZE / Math.max(image.width, image.height))
  const [width, height] = [image.width, image.height].map((n) => Math.max(1, Math.round(n * scale)))
  const canvas = Object.assign(document.createElement("canvas"), { width, height })
  const context = canvas.getContext("2d")
  if (!context) throw new Error("This browser cannot draw on a canvas.")

  const resizer = createResizer({ features: ["js"] })
  // An SVG is sharp at any size, and may have no size of its own.
  if (type === "image/svg+xml") context.drawImage(image, 0, 0, width, height)
  else await resizer.resize(image, canvas, { filter: "lanczos3" })
  if (type === "image/jpeg")
    context.drawImage(
      await createImageBitmap(await resizer.toBlob(canvas, type, JPEG_QUALITY)),
      0,
      0,
    )
  return context.getImageData(0, 0, width, height)
}

/** Reads a visitor's file in the browser. */
export async function readOwnPicture(file: File): Promise<OwnPicture> {
  if (!EXTENSIONS.some((extension) => file.name.toLowerCase().endsWith(extension)))
    throw new Error(`The playground cannot read ${file.name}. It reads ${EXTENSIONS.join(", ")}.`)
  const url = URL.createObjectURL(file)
  const image = Object.assign(new Image(), { src: url })
  try {
    await image.decode().catch(() => {
      throw new Error(`${file.name} is not a picture that this browser can read.`)
    })
    const colors = analyzePixels(await createThumbnail(image, file.type))
    return { file: file.name, url, width: image.width, colors }
  } catch (error) {
    URL.revokeObjectURL(url)
    throw error
  }
}
