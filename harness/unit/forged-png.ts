import { crc32 } from "node:zlib"
import { readFixture } from "../sites/site"

/** One pixel of data, under a header that claims a square of this side. */
export function forgePng(side: number): Buffer {
  const png = readFixture("one-pixel.png")
  for (const offset of [16, 20]) png.writeUInt32BE(side, offset)
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29)
  return png
}
