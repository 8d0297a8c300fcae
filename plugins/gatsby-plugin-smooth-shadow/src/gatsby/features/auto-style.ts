import { basename } from "node:path"
import { isIcon, isLogo, saysLogo } from "../../auto/shared/logo"
import { GAPS, PENDING, RIM, type AutoStyle } from "../../auto/shared/names"
import { buildStyle, getLightPage } from "../../auto/style/build-style"
import type { AutoSettings } from "../../auto/style/settings"
import { abbreviate } from "../../auto/style/shared-style"
import { getRequestedRatio } from "../../shadow/display/view"
import { getShorterSide } from "../../shadow/shape/sizing"
import type { Image } from "../analysis/image"
import { overrideDisplay } from "../shown/combine"
import type { Shown } from "../shown/shown"
import { isBuildTime } from "../internals/run"
import { planAutoShadow } from "../shadows/plan"
import { prepareShadow, type PreparedShadow } from "../shadows/prepare"
import type { SiteContext } from "../shadows/site-context"
import { findSkipReason } from "../shadows/skip-reason"
import { addView } from "../shadows/view"
import { warnOnError } from "./mistakes"
import { reportOnce } from "./report-once"

const LOGO_REASON =
  "it is a logo: it is small or is named so, and its edge has the colour of the page"
const ICON_REASON = "it is an icon: it is small, and has a transparent background"

export function logSkip({ api, retryNextRun }: SiteContext, image: Image, reason: string): void {
  if (!isBuildTime(["develop"])) return
  // Otherwise webpack would reuse the module at the next start, and nothing would be logged.
  retryNextRun()
  reportOnce(api, "info", `${image.name} gets no shadow from auto, because ${reason}.`)
}

/** Why a picture would get no shadow at the size and on the page that the build knows of. */
function findDoubt(image: Image, { plan, colors, analysis }: PreparedShadow): string | undefined {
  const shortSide = getShorterSide(plan.settings, colors.aspectRatio) ?? Infinity
  const ratio = getRequestedRatio(plan.settings) ?? colors.aspectRatio ?? 1
  const sides = [shortSide, shortSide * Math.max(ratio, 1 / ratio)]
  if (colors.cutout && isIcon(sides)) return ICON_REASON
  const isNamed = saysLogo(basename(image.name))
  return isLogo(sides, analysis.groundColor, getLightPage(plan), isNamed) ? LOGO_REASON : undefined
}

async function buildAutoStyle(
  site: SiteContext,
  auto: AutoSettings,
  image: Image,
  shown: Shown,
): Promise<AutoStyle> {
  const { adapts, options, scope, shapes, sharesShapes } = auto
  const prepared = await prepareShadow(
    site,
    image,
    planAutoShadow(site.settings),
    overrideDisplay(shown, options),
  )
  const { plan, colors, analysis } = prepared
  const doubt = findDoubt(image, prepared)
  // The script, or a selector of `always`, may still give a doubtful picture its shadow.
  const skipReason = (!adapts && !scope.always && doubt) || findSkipReason(analysis, shown.hints)
  if (skipReason) {
    logSkip(site, image, skipReason)
    return {}
  }
  const style = buildStyle(plan, colors, auto)
  if (!Object.keys(style).length) return {}
  const hasGaps = colors.cutout && !analysis.colors.cutout && plan.settings.kind !== "drop"
  return {
    ...abbreviate(style, sharesShapes ? shapes : {}),
    // Only the script knows how large a picture is shown, and on what colour.
    ...(adapts && analysis.groundColor && { [RIM]: analysis.groundColor }),
    ...(adapts && hasGaps && { [GAPS]: "1" }),
    ...(doubt && { [PENDING]: "1" }),
  }
}

/**
 * The custom properties that `auto` gives a picture. They apply only where its CSS rules say, and
 * there are none if the picture is better left alone.
 */
export async function getAutoStyle(
  site: SiteContext,
  image: Image,
  shown: Shown,
): Promise<AutoStyle> {
  const { auto } = site.settings
  if (!auto) return {}
  return (await warnOnError(site, image.name, buildAutoStyle(site, auto, image, shown))) ?? {}
}

/** The image as `getAutoStyle` would analyse it. */
export function addAutoView({ settings }: SiteContext, image: Image, shown: Shown): Image {
  const options = settings.auto?.options ?? {}
  return addView(image, planAutoShadow(settings), overrideDisplay(shown, options))
}
