import { analyzePixels, type ImageColors } from "gatsby-plugin-smooth-shadow"

export interface OwnPicture {
  file: string
  url: string
  colors: ImageColors
}

/** Reads a visitor's file in the browser, at the size that a build would use. */
export async function readOwnPicture(file: File): Promise<OwnPicture> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that this browser can read.`)
  })
  const scale = Math.min(1, 200 / Math.max(bitmap.width, bitmap.height))
  const [width, height] = [bitmap.width, bitmap.height].map((n) => Math.ceil(n * scale))
  const context = new OffscreenCanvas(width, height).getContext("2d")
  if (!context) throw new Error("This browser cannot draw on a canvas.")

  context.imageSmoothingQuality = "high"
  context.drawImage(bitmap, 0, 0, width, height)
  bitmap.close()
  const colors = analyzePixels(context.getImageData(0, 0, width, height))
  return { file: file.name, url: URL.createObjectURL(file), colors }
}
