import { mapSides, type ImageColors, type Side } from "../color/image-colors"

/** For each EXIF orientation but the plain one, the side of the stored picture that each displayed side shows. */
const STORED_SIDES: Partial<Record<number, Record<Side, Side>>> = {
  2: { top: "top", right: "left", bottom: "bottom", left: "right" },
  3: { top: "bottom", right: "left", bottom: "top", left: "right" },
  4: { top: "bottom", right: "right", bottom: "top", left: "left" },
  5: { top: "left", right: "bottom", bottom: "right", left: "top" },
  6: { top: "left", right: "top", bottom: "right", left: "bottom" },
  7: { top: "right", right: "top", bottom: "left", left: "bottom" },
  8: { top: "right", right: "bottom", bottom: "left", left: "top" },
}

/** EXIF orientations from 5 to 8 turn a picture by a quarter, which swaps its width and height. */
export function isTurned(orientation: number): boolean {
  return orientation >= 5
}

/** Reading the metadata costs a twentieth of a JPEG's decode, and is needless without EXIF. */
export function isJpegWithoutExif(bytes: Buffer): boolean {
  return bytes[0] === 0xff && bytes[1] === 0xd8 && !bytes.includes("Exif")
}

/** Rotates the results instead of the pixels, because Gatsby finds its placeholder before rotating. */
export function applyOrientation(colors: ImageColors, orientation: number): ImageColors {
  const edges = mapSides((side) => colors.edges[STORED_SIDES[orientation]?.[side] ?? side])
  const { aspectRatio } = colors
  return isTurned(orientation) && aspectRatio
    ? { ...colors, edges, aspectRatio: 1 / aspectRatio }
    : { ...colors, edges }
}
