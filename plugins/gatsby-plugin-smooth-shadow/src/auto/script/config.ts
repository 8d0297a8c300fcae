import type { ScriptConfig } from "../shared/config"

/** Defined by webpack. */
declare const SMOOTH_SHADOW_CONFIG: ScriptConfig

// Gatsby would take an export named `config` for the API of deferred pages, and build their engine.
export const scriptConfig = SMOOTH_SHADOW_CONFIG
