import type { Sharp } from "../sharp"
import { SIZE } from "../thumbnail"
import { withDrawablePictures } from "./embedded"
import { readSvg, writeSvg } from "./root"
import { statedWidth, withSide } from "./size"
import { withPlainStyles } from "./styles"

export interface Drawable {
  bytes: Buffer
  /** Of an SVG. `hasHtml` says that it holds labels which sharp leaves out. */
  svg?: { width?: number; hasHtml: boolean }
}

/** A file that sharp draws as a browser draws this one. Only an SVG has to be rewritten. */
export async function drawable(sharp: Sharp, bytes: Buffer): Promise<Drawable> {
  const svg = readSvg(bytes)
  if (!svg) return { bytes }
  const plain = withPlainStyles(await withDrawablePictures(sharp, svg))
  const hasHtml = svg.after.includes("<foreignObject") && svg.after.includes("/1999/xhtml")
  return { bytes: writeSvg(withSide(plain, SIZE)), svg: { width: statedWidth(plain), hasHtml } }
}
