import { isIcon, isLogo } from "../../auto/shared/logo"
import { GAPS, PENDING, RIM, type AutoStyle } from "../../auto/shared/names"
import { buildStyle, getLightPage } from "../../auto/style/build-style"
import { abbreviate } from "../../auto/style/shared-style"
import { getRequestedRatio } from "../../shadow/display/view"
import { getShorterSide } from "../../shadow/shape/sizing"
import type { ShadowOptions } from "../../shadow/options"
import type { Image } from "../analysis/image"
import { warnOnError, prepareShadow, type LayoutHints, type SiteContext } from "../get-shadow"
import { isBuildTime } from "../internals/run"
import { reportOnce } from "./report-once"

const LOGO_REASON = "it is a logo: it is small, and its edge has the colour of the page"
const ICON_REASON = "it is an icon: it is small, and has a transparent background"

export function logSkip({ api, retryNextRun }: SiteContext, image: Image, reason: string): void {
  if (!isBuildTime(["develop"])) return
  // Otherwise webpack would reuse the module at the next start, and nothing would be logged.
  retryNextRun()
  reportOnce(api, "info", `${image.name} gets no shadow from auto, because ${reason}.`)
}

/**
 * The custom properties that `auto` gives a picture. They apply only where its CSS rules say, and
 * there are none if the picture is better left alone.
 */
export async function getAutoStyle(
  site: SiteContext,
  image: Image,
  options: ShadowOptions,
  hints: LayoutHints,
): Promise<AutoStyle> {
  const { auto } = site.settings
  if (!auto) return {}
  const { adapts, scope, shapes, sharesShapes } = auto

  const cast = async (): Promise<AutoStyle> => {
    const prepared = await prepareShadow(site, image, { ...options, responsive: null }, hints)
    const { plan, colors, groundColor } = prepared
    const shortSide = getShorterSide(plan.settings, colors.aspectRatio) ?? Infinity
    const ratio = getRequestedRatio(plan.settings) ?? colors.aspectRatio ?? 1
    const longSide = shortSide * Math.max(ratio, 1 / ratio)
    const sides = [shortSide, longSide]
    const seemsIcon = colors.cutout && isIcon(sides)
    const isPending = seemsIcon || isLogo(sides, groundColor, getLightPage(plan))
    // The script, or a selector of `always`, may still give such a picture its shadow.
    const isFinal = isPending && !adapts && !scope.always
    const skipReason = isFinal ? (seemsIcon ? ICON_REASON : LOGO_REASON) : prepared.skipReason
    if (skipReason) {
      logSkip(site, image, skipReason)
      return {}
    }
    const style = buildStyle(plan, colors, auto)
    if (!Object.keys(style).length) return {}
    return {
      ...abbreviate(style, sharesShapes ? shapes : {}),
      // Only the script knows how large a picture is shown, and on what colour.
      ...(adapts && groundColor && { [RIM]: groundColor }),
      ...(adapts && prepared.hasGaps && plan.settings.kind !== "drop" && { [GAPS]: "1" }),
      ...(isPending && { [PENDING]: "1" }),
    }
  }
  return (await warnOnError(site, image.name, cast())) ?? {}
}
