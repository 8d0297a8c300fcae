import type { Side } from "../color/image-colors"

/** What the build tells the script about the site's options. */
export interface ScriptConfig {
  only?: string
  except?: string
  /** How far the whole shadow is visible beyond each side, in px. */
  reach: Record<Side, number>
  /** A picture whose short side is under this gets a shorter shadow, in px. */
  fullSize: number
}

/** Defined by webpack. */
declare const SMOOTH_SHADOW_CONFIG: ScriptConfig

// Gatsby would take an export named `config` for the API of deferred pages, and build their engine.
export const scriptConfig = SMOOTH_SHADOW_CONFIG
