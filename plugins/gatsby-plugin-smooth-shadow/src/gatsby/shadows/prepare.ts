import { toPicture, type Picture } from "../../shadow/display/picture"
import type { Shown } from "../../shadow/display/shown"
import type { Image } from "../analysis/image"
import type { Analysis } from "../analysis/key"
import { getAnalysis, UNREADABLE } from "../analysis/request"
import type { SiteContext } from "../settings/site-context"

/** Analyses an image as it is shown. */
export async function preparePicture(
  { api, settings, retryNextRun }: SiteContext,
  image: Image,
  shown: Shown,
): Promise<{ picture: Picture; analysis: Analysis }> {
  const analysis = await getAnalysis(api, { ...image, view: shown.view }, settings.onError)
  if (analysis === UNREADABLE) retryNextRun()
  const picture = toPicture(analysis.colors, shown, analysis.width)
  return { picture: image.isShaped ? { ...picture, cutout: true } : picture, analysis }
}
