import type { ShadowOptions } from "./shadow/options"
import type { SitePreset } from "./shadow/shape/resolve"

export interface AutoOptions extends ShadowOptions {
  /** CSS selectors. A picture must match one, or lie inside an element that does. */
  only?: string | string[]
  /** CSS selectors of pictures to leave alone. By default `nav`, and the site's `header` and `footer`. `""` leaves nothing out. */
  except?: string | string[]
  /** CSS selectors of pictures that get the shadow wherever they stand. It beats `only` and `except`. */
  always?: string | string[]
  /** Whether a small script fits the shadows to cards, tight places and dark backgrounds. True by default. */
  adapt?: boolean
  /** Whether that script also gives shadows to plain `<img>` tags and to gatsby-image. True by default. */
  plain?: boolean
}

interface ThemeOptions {
  /** More token files or folders, for this theme only. */
  files?: string[]
  /** The theme's name inside the files, if it is not `light` or `dark`. */
  theme?: string
}

export interface TokenOptions {
  /** Token files or folders for every theme, relative to the site. Each shadow in them becomes a preset. */
  files?: string[]
  /** The tokens for light pages. */
  light?: ThemeOptions
  /** The tokens for dark pages. */
  dark?: ThemeOptions
  /** Writes the presets as token files and stylesheets on each build. */
  write?: {
    /** The folder to write to, relative to the site. */
    directory: string
    /** Whether to write the shadow of each image too. */
    images?: boolean
  }
}

/** The `options` of this plugin's entry in `gatsby-config`. */
export type SmoothShadowPluginOptions = {
  /** Gives every picture of the site a shadow. An object chooses which pictures, and changes the look. */
  auto?: boolean | AutoOptions
  /** Default values for any of the field's arguments. */
  defaults?: ShadowOptions
  /** The site's own shapes, by the name that `preset` takes. */
  presets?: Record<string, SitePreset>
  /** Design token files to read and write. */
  tokens?: TokenOptions
  /** The names of more GraphQL types that get the `smoothShadow` field. */
  types?: string[]
  /** Whether an unreadable image gives a warning (the default) or fails the build. */
  onError?: "warn" | "fail"
}
