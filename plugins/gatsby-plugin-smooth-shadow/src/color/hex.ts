/** Takes channels from 0 to 255. */
export function rgbToHex(r: number, g: number, b: number): string {
  const packed = (1 << 24) | (Math.round(r) << 16) | (Math.round(g) << 8) | Math.round(b)
  return `#${packed.toString(16).slice(1)}`
}

/** Returns channels from 0 to 255. */
export function hexToRgb(hex: string): [number, number, number] {
  const packed = parseInt(hex.slice(1), 16)
  return [packed >> 16, (packed >> 8) & 255, packed & 255]
}
/** The inside of `rgb()`, to which an opacity can be added. */
export function writeChannels(hex: string): string {
  return hexToRgb(hex).join(" ")
}

export function isGrey(hex: string): boolean {
  return new Set(hexToRgb(hex)).size === 1
}
