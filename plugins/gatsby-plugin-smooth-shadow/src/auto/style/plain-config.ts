import { DARK_LINE, DARK_RGB, LIGHT_LINE, LIGHT_RGB } from "../shared/names"
import {
  buildStyle,
  followsPage,
  getLightPage,
  lightensGrey,
  TYPICAL_DARK_PAGE,
} from "./build-style"
import { abbreviate } from "./shared-style"
import { createSolidColors, NEUTRAL } from "../../color/image-colors"
import { isDarkPage } from "../../color/tone"
import type { PlainConfig } from "../shared/config"
import type { ShadowPlan } from "../../shadow/cast"
import { createHairline } from "../../shadow/outline"
import type { AutoSettings } from "./settings"

/** Describes the site's shadow for the pictures that get their colour in the browser. */
export function buildPlainConfig(auto: AutoSettings, plan: ShadowPlan): PlainConfig {
  const { color, source, tone, outline, darkBackground } = plan.settings
  const style = abbreviate(buildStyle(plan, createSolidColors(NEUTRAL), auto), auto.shapes)
  for (const name of [LIGHT_LINE, DARK_LINE] as const) delete style[name]
  if (!color) for (const name of [LIGHT_RGB, DARK_RGB] as const) delete style[name]

  const darkPage = followsPage(plan) ? TYPICAL_DARK_PAGE : darkBackground?.hex
  const pages = [getLightPage(plan), ...(darkPage ? [darkPage] : [])].map((hex) => ({
    hex,
    isDark: isDarkPage(hex),
    lineOpacity: outline ? createHairline(hex, createSolidColors(hex)).opacity : 0,
  }))
  const named = source === "dominant" || source === "overall" ? source : "vibrant"
  return {
    style,
    pages,
    source: color ? undefined : named,
    isToned: tone !== "none",
    lightensGrey: lightensGrey(plan, auto),
  }
}
