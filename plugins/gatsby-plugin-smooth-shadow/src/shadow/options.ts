import type { Curve } from "./shape/curve"
import type { presets } from "./shape/presets"

/** The name of any preset. Editors complete the built-in ones, which a plain `string` would hide. */
type PresetName = keyof typeof presets | (string & {})

export interface Shape extends Partial<Curve> {
  /** The name of a shape: `smooth` (default), `soft`, `elevation-0` to `-5`, `low`, `medium`, `high` or `glow`. */
  preset?: PresetName
  /** A pasted `box-shadow`, up to 16 kB. Its geometry and opacities are kept. */
  css?: string
  /** Multiplies every length, from 0 to 100. */
  scale?: number
  /** Multiplies every opacity, from 0 to 10. An opacity stops at 1. */
  strength?: number
  /** Turns the light clockwise, in degrees: 90 sends a downward shadow left. */
  angle?: number
}

export interface Tint {
  /** Which of the image's colours to use. `dominant` by default. */
  source?: "dominant" | "overall" | "vibrant" | "ambient"
  /** Any CSS colour, in place of the image's. Its alpha multiplies the opacities. */
  color?: string
  /** `auto` (default) keeps the shadow visible on the page; `none` leaves the colour alone. */
  tone?: "auto" | "none"
  /** The page's colour. White by default. */
  background?: string
  /** The page's colour in dark mode. When set, the CSS follows the page's `color-scheme`. */
  darkBackground?: string
  /** Which property `style` uses. `auto` (default) gives cut-outs `filter`. */
  kind?: "auto" | "box" | "drop"
  /** Adds a 1px outline if the picture's edge would blend into the page. */
  outline?: boolean
  /** Makes the CSS shrink with its container, and obey `--smooth-shadow-scale` and `--smooth-shadow-strength`. */
  responsive?: boolean
}

/** gatsby-plugin-image's `transformOptions`. */
export interface TransformOptions {
  /** `cover` by default. */
  fit?: "cover" | "contain" | "fill" | "inside" | "outside"
  /** A point of the compass, `center`, `entropy`, or `attention` (default). */
  cropFocus?: string | number
  grayscale?: boolean
  /** `opacity` is from 0 to 100. */
  duotone?: { highlight: string; shadow: string; opacity?: number }
  /** Clockwise, in degrees. */
  rotate?: number
  /** Cuts off a border whose colours lie within this much of the top left pixel's. */
  trim?: number
}

/** The size, crop and transforms with which the picture is displayed, as for `gatsbyImageData`. */
export interface Display {
  /** In px. With a size, the shape shrinks to suit a small picture, unless `scale` is given without `responsive`. */
  width?: number
  height?: number
  /** Width over height. Unused when both are given. */
  aspectRatio?: number
  transformOptions?: TransformOptions
}

/** `null` stands for "not set", as it does in GraphQL. */
type Nullable<T> = { [Key in keyof T]?: T[Key] | null }

export type ShadowOptions = Nullable<Shape & Tint & Display>
export type LayerOptions = Nullable<Shape & Pick<Tint, "color">>
