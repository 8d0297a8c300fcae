import { presets, type ShadowOptions } from "gatsby-plugin-smooth-shadow"
import { RECOMMENDED_DEFAULTS } from "../demo-options"

/** All that the URL holds. */
export interface Settings {
  picture?: string
  options: ShadowOptions
}

export const FIRST_VISIT: Settings = { options: RECOMMENDED_DEFAULTS }

/** Stands in the address for the visitor's own picture, whose name stays in the browser. */
export const OWN_PICTURE = "own"

const TEXTS = ["preset", "css", "source", "color", "tone", "background", "darkBackground", "kind"]
const CURVE_KEYS = Object.keys(presets.smooth)
export const SHAPE_KEYS = ["preset", "css", ...CURVE_KEYS, "scale", "strength", "angle"]
const OTHERS = [...CURVE_KEYS, "scale", "strength", "angle", "outline", "responsive"]

function parseValue(name: string, text: string): unknown {
  if (TEXTS.includes(name)) return text
  if (["reverseOpacity", "outline", "responsive"].includes(name)) return text === "true"
  return name.endsWith("Easing") ? text.split(",").map(Number) : Number(text)
}

/** Wrong values are kept, so that the library can name them. */
export function fromAddress({ search, hash }: Location): Settings {
  const params = new URLSearchParams(`${search}&${hash.slice(1)}`)
  const known = Array.from(params).filter(([name]) => TEXTS.includes(name) || OTHERS.includes(name))
  if (!params.has("picture") && known.length === 0) return FIRST_VISIT
  const options = Object.fromEntries(known.map(([name, text]) => [name, parseValue(name, text)]))
  return { picture: params.get("picture") || undefined, options }
}

/** Pasted CSS goes after the `#`. That part is not sent to the server, which would refuse a long address. */
export function toAddress(settings: Settings): string {
  if (settings === FIRST_VISIT) return ""
  const { picture = "" } = settings
  const { css, ...options } = settings.options
  const pairs = Object.entries(options).map(([name, value]) => [name, String(value)])
  const hash = css ? `#${new URLSearchParams({ css })}` : ""
  return `?${new URLSearchParams([["picture", picture], ...pairs])}${hash}`
}

/** The curve that the options start from, or `undefined` for a fixed list of layers. */
export function getBaseCurve({ preset }: ShadowOptions): typeof presets.smooth | undefined {
  const base = presets[(preset ?? "smooth") as keyof typeof presets]
  return base && "layers" in base ? base : undefined
}

const DEFAULTS = {
  preset: "smooth",
  css: "",
  scale: 1,
  strength: 1,
  outline: false,
  responsive: false,
  angle: 0,
  source: "dominant",
  background: "",
  darkBackground: "",
}

/** Applies a change. A new preset resets the curve and the pasted CSS, and a value that equals its default is removed. */
export function applyChange(options: ShadowOptions, change: ShadowOptions): ShadowOptions {
  const outdated = "preset" in change ? ["css", ...CURVE_KEYS] : []
  const kept = Object.entries(options).filter(([name]) => !outdated.includes(name))
  const next = { ...Object.fromEntries(kept), ...change }
  const defaults: Record<string, unknown> = { ...DEFAULTS, ...getBaseCurve(next) }
  return Object.fromEntries(
    Object.entries(next).filter(([name, value]) => String(value) !== String(defaults[name])),
  )
}

/** While there is pasted CSS, the preset and the curve wait in the settings, and have no effect. */
export function getActiveOptions(options: ShadowOptions): ShadowOptions {
  const waiting = options.css ? ["preset", ...CURVE_KEYS] : []
  return Object.fromEntries(Object.entries(options).filter(([name]) => !waiting.includes(name)))
}
