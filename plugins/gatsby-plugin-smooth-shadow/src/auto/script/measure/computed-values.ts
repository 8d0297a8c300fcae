import { convertOklabToRgb } from "culori/fn"
import { classifyGround, getLightness, type Ground } from "../../../color/ground"
import type { Layer } from "../../../shadow/layer"
import type { SiteShadow } from "../decide/place"

// Reads values as `getComputedStyle` writes them.

const COLORS = /\b(rgba?|(ok)?l(ab|ch)|color)\([^)]*\)/g
/** Matches each stop of a gradient whose colour ends within 3px. It paints a dot or a line, and no ground. */
const THIN_STOPS = /\w+\([^()]*\)[^,()]*, (?=\w+\([^()]*\) [0-2](\.\d+)?px)/g

/** The two colour axes of CIELAB are about this many times as long as those of OKLab. */
const LAB_AXIS = 330

/** A colour that is more opaque than this hides a picture behind it. */
const HIDING_ALPHA = 0.9

/** A filter that changes colours by less than this share only dims or brightens the picture. */
const SLIGHT_CHANGE = 0.25

function parseNumbers(text: string): number[] {
  // `\b` passes over the digits in the name of a colour space, such as display-p3.
  return (text.match(/-?\b(\d[\d.e-]*|none)/g) || []).map((number) => Number(number) || 0)
}

export function parseAlpha(color: string): number {
  const channels = parseNumbers(color)
  return channels.length > 3 ? channels[3] : 1
}

/** It is exact for `rgb()`, `oklab()` and `oklch()`, and close enough to judge a ground for the others. */
export function parseRgb(color: string): number[] {
  const channels = parseNumbers(color).slice(0, 3)
  if (color.startsWith("rgb")) return channels
  if (color.startsWith("color")) return channels.map((channel) => channel * 255)
  const isLab = color.startsWith("l")
  const first = channels[1] / (isLab ? LAB_AXIS : 1)
  const hue = (channels[2] * Math.PI) / 180
  const isPolar = color.includes("lch")
  const { r, g, b } = convertOklabToRgb({
    l: isLab ? (channels[0] + 16) / 116 : channels[0],
    a: isPolar ? first * Math.cos(hue) : first,
    b: isPolar ? first * Math.sin(hue) : channels[2] / (isLab ? LAB_AXIS : 1),
  })
  return [r, g, b].map((channel) => 255 * Math.max(0, Math.min(1, channel)))
}

export function paintColor(color: string, behind: Ground): Ground {
  const alpha = parseAlpha(color)
  return {
    rgb: parseRgb(color).map((channel, i) => alpha * channel + (1 - alpha) * behind.rgb[i]),
    isKnown: behind.isKnown || alpha > HIDING_ALPHA,
  }
}

/** Gives the mean of a gradient's colours. Without a gradient, it gives `behind`. */
export function paintGradient(backgroundImage: string, behind: Ground): Ground {
  const colors: string[] = backgroundImage.replace(THIN_STOPS, "").match(COLORS) || []
  const stops = colors.map((color) => paintColor(color, behind))
  if (!stops.length) return behind
  return {
    rgb: [0, 1, 2].map((i) => stops.reduce((sum, { rgb }) => sum + rgb[i], 0) / stops.length),
    isKnown: stops.every(
      (stop) => stop.isKnown && classifyGround(stop) === classifyGround(stops[0]),
    ),
  }
}

/** The visible layers, with their colours as the browser writes them. Tailwind writes some that are transparent or have no size. */
export function parseLayers(boxShadow: string): Layer[] {
  const layers: string[] = boxShadow.match(/\w+\([^)]*\)[^,]*/g) || []
  return layers.flatMap((layer) => {
    const end = layer.indexOf(")") + 1
    const color = layer.slice(0, end)
    const lengths = parseNumbers(layer.slice(end))
    const [x, y, blur = 0, spread = 0] = lengths
    const opacity = parseAlpha(color)
    const inset = layer.includes("inset")
    return opacity && lengths.some(Boolean) ? { x, y, blur, spread, color, opacity, inset } : []
  })
}

/** Returns `undefined` if no layer is visible. */
export function parseSiteShadow(boxShadow: string): SiteShadow | undefined {
  let shadow: SiteShadow | undefined
  for (const { x, y, blur, spread, color, opacity, inset } of parseLayers(boxShadow)) {
    const isThick = !blur && [x, y, spread].some((length) => Math.abs(length) > 1)
    const depth = Math.max(0, Math.abs(y) + blur / 2 + spread)
    shadow = shadow || { isHard: false, weight: 0 }
    shadow.isHard = shadow.isHard || isThick || inset
    shadow.weight += opacity * (1 - getLightness(parseRgb(color))) * depth
  }
  return shadow
}

export function changesColors(filter: string): boolean {
  return filter.split(" ").some((step) => {
    // A turn of the hue by 100° counts as a whole change.
    const amount = parseNumbers(step)[0] / (step.includes("deg") ? 100 : 1)
    const neutral = /^(saturate|brightness|contrast)/.test(step) ? 1 : 0
    const isColorStep = neutral || /^(grayscale|sepia|invert|hue)/.test(step)
    return step.startsWith("url") || (isColorStep && Math.abs(amount - neutral) >= SLIGHT_CHANGE)
  })
}
