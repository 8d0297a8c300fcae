import type { Node } from "gatsby"
import { OPT_OUT } from "../../../auto/shared/names"
import { getMessage } from "../../../input/errors"
import { castShadow } from "../../../shadow/result"
import { listPresetNames } from "../../../shadow/shape/resolve"
import { fileToImage } from "../../analysis/image"
import { applyOwnOptions } from "../../shown/combine"
import { readPostPicture } from "../../shown/post"
import type { MarkdownPlugin } from "../../settings/remark-entries"
import { toInlineStyle } from "../../shadows/inline-style"
import { planSiteShadow } from "../../shadows/plan"
import { preparePicture } from "../../shadows/prepare"
import type { SiteContext } from "../../settings/site-context"
import { findSkipReason } from "../../shadows/skip-reason"
import { getAutoStyle } from "../auto-style"
import { warnInDevelopment, warnOnError } from "../mistakes"
import { reportOnce } from "../report-once"
import { fillMarkers, type MarkedPicture, type Style } from "./marker"
import { brighten, getPostOptions } from "./post-options"
import { isOnOtherHost } from "./tree"

interface PostSource {
  markdownPlugin: MarkdownPlugin
  /** Names the post in errors. */
  name: string
  /** Gives a File node, and makes the post depend on it. */
  getFile(id: string): Node | null | undefined
}

/** Replaces each marker in a rendered post by the finished style. */
export function fillPost(
  site: SiteContext,
  { markdownPlugin, name, getFile }: PostSource,
  text: string,
): Promise<string> {
  const isAuto = site.settings.remark[markdownPlugin]?.isAuto
  const optOut: Style = site.settings.auto?.servesPlain ? { [OPT_OUT]: "1" } : {}

  async function getStyle(file: Node, marked: MarkedPicture): Promise<Style> {
    const image = { ...fileToImage(file), hasBackdrop: marked.isProcessed }
    const shown = readPostPicture(site, markdownPlugin, marked)
    if (marked.isAuto) {
      const style = await getAutoStyle(site, image, () => shown)
      return Object.keys(style).length || marked.isProcessed ? style : optOut
    }
    const options = getPostOptions(site.settings, markdownPlugin, marked.preset)
    const plan = planSiteShadow(site.settings, options)
    const { picture, analysis } = await preparePicture(
      site,
      image,
      applyOwnOptions(shown, image, options),
    )
    // A diagram or the like gets a shadow only if its URL asks for one.
    if (findSkipReason(image, analysis) && marked.preset === undefined) return {}
    const { boxShadow, filter } = toInlineStyle(
      castShadow(isAuto ? brighten(plan, picture) : plan, picture),
    )
    return { "box-shadow": boxShadow, filter }
  }

  function warnOfMissingFile(url: string, preset: string): void {
    // On another host, the parameter stays in the URL, and may be meant for that host.
    if (isOnOtherHost(url) && !listPresetNames(site.settings.catalog).includes(preset)) return
    const remedy = isOnOtherHost(url)
      ? "the picture is on another host. Save it beside the post, and link to it by a relative path"
      : "no File node has that path. Check the path, and add the picture's folder, such as static, to gatsby-source-filesystem"
    reportOnce(
      site.api,
      "warn",
      `?shadow=${preset} on ${url} in ${name} does nothing, because ${remedy}.`,
    )
  }

  return fillMarkers(text, async (picture) => {
    if (picture.url && picture.preset) warnOfMissingFile(picture.url, picture.preset)
    if (!picture.file) return picture.url ? {} : optOut
    const file = getFile(picture.file)
    if (!file) return {}
    const query = picture.preset === undefined ? "" : `?shadow=${picture.preset}`
    const culprit = `${String(file.base)}${query} in ${name}`
    const style = getStyle(file, picture)
    try {
      return (await (isAuto ? warnOnError(site, culprit, style) : style)) ?? {}
    } catch (error) {
      const message = `${culprit}: ${getMessage(error)}`
      if (warnInDevelopment(site, message)) return {}
      throw new Error(message, { cause: error })
    }
  })
}
