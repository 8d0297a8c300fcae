import { basename } from "node:path"
import { isIcon, isLogo, saysLogo } from "../../auto/shared/logo"
import { GAPS, PENDING, RIM, type AutoStyle } from "../../auto/shared/names"
import { buildStyle, getLightPage } from "../../auto/style/build-style"
import type { AutoSettings } from "../../auto/style/settings"
import { abbreviate } from "../../auto/style/shared-style"
import type { ShadowPlan } from "../../shadow/cast"
import type { Picture } from "../../shadow/display/picture"
import type { Shown } from "../../shadow/display/shown"
import type { Image } from "../analysis/image"
import { isBuildTime } from "../internals/run"
import type { SiteContext } from "../settings/site-context"
import { planAutoShadow } from "../shadows/plan"
import { preparePicture } from "../shadows/prepare"
import { findSkipReason } from "../shadows/skip-reason"
import { applyOwnOptions } from "../shown/combine"
import { warnOnError } from "./mistakes"
import { reportOnce } from "./report-once"

const LOGO_REASON =
  "it is a logo: it is small or is named so, and its edge has the colour of the page"
const ICON_REASON = "it is an icon: it is small, and has a transparent background"

/** Calls a reader. `auto` takes a function, so that a value which a reader refuses is only a warning. */
export type ReadShown = () => Shown & { unfollowed?: string }

/** Gives no style, and in `gatsby develop` says why. */
function skip({ api, retryNextRun }: SiteContext, image: Image, reason: string): AutoStyle {
  if (!isBuildTime(["develop"])) return {}
  // Otherwise webpack would reuse the module at the next start, and nothing would be logged.
  retryNextRun()
  reportOnce(api, "info", `${image.name} gets no shadow from auto, because ${reason}.`)
  return {}
}

/** Why a picture would get no shadow at the size and on the page that the build knows of. */
function findDoubt(
  plan: ShadowPlan,
  image: Image,
  picture: Picture,
  groundColor?: string,
): string | undefined {
  const { shortSide = Infinity, aspectRatio = 1 } = picture
  const sides = [shortSide, shortSide * Math.max(aspectRatio, 1 / aspectRatio)]
  if (picture.cutout && isIcon(sides)) return ICON_REASON
  const isNamed = saysLogo(basename(image.name))
  return isLogo(sides, groundColor, getLightPage(plan), isNamed) ? LOGO_REASON : undefined
}

async function buildAutoStyle(
  site: SiteContext,
  auto: AutoSettings,
  image: Image,
  read: ReadShown,
): Promise<AutoStyle> {
  const { adapts, options, scope, shapes, sharesShapes } = auto
  const shown = read()
  if (shown.unfollowed) return skip(site, image, shown.unfollowed)
  const plan = planAutoShadow(site.settings)
  const { picture, analysis } = await preparePicture(
    site,
    image,
    applyOwnOptions(shown, image, options),
  )
  const doubt = findDoubt(plan, image, picture, analysis.groundColor)
  // The script, or a selector of `always`, may still give a doubtful picture its shadow.
  const skipReason = (!adapts && !scope.always && doubt) || findSkipReason(image, analysis)
  if (skipReason) return skip(site, image, skipReason)
  const style = buildStyle(plan, picture, auto)
  if (!Object.keys(style).length) return {}
  const hasGaps = picture.cutout && !analysis.colors.cutout && plan.settings.kind !== "drop"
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
  read: ReadShown,
): Promise<AutoStyle> {
  const { auto } = site.settings
  if (!auto) return {}
  return (await warnOnError(site, image.name, buildAutoStyle(site, auto, image, read))) ?? {}
}

/** The image as `getAutoStyle` would analyse it, or `undefined` if it would not. */
export function addAutoView(
  { settings }: SiteContext,
  image: Image,
  read: ReadShown,
): Image | undefined {
  const shown = read()
  if (shown.unfollowed) return undefined
  return { ...image, view: applyOwnOptions(shown, image, settings.auto?.options ?? {}).view }
}
