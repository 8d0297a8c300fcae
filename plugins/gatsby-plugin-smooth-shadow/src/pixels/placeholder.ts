import { BIN_COUNT, binAt, centreOf, channelCount, type Pixels } from "./pixels"

const counts = new Uint32Array(BIN_COUNT)

/** What sharp's `stats().dominant` gives: the centre of the fullest bin, with alpha ignored. */
export function placeholderColor(pixels: Pixels): string {
  const { data } = pixels
  const channels = channelCount(pixels)
  counts.fill(0)
  for (let offset = 0; offset < data.length; offset += channels) counts[binAt(data, offset)]++

  let fullest = 0
  for (let bin = 1; bin < BIN_COUNT; bin++) if (counts[bin] > counts[fullest]) fullest = bin
  return centreOf(fullest)
}
