import type { Node } from "gatsby"
import { getMessage } from "../../../input/errors"
import { fileToImage } from "../../analysis/image"
import type { MarkdownPlugin } from "../../settings/remark-entries"
import { warnOnError, toInlineStyle, getShadow, type SiteContext } from "../../get-shadow"
import { getAutoStyle } from "../auto-style"
import { fillMarkers, type Picture, type Style } from "./marker"
import { getPostOptions } from "./post-options"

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

  async function getStyle(file: Node, picture: Picture): Promise<Style> {
    const image = fileToImage(file)
    const options = getPostOptions(site.settings, markdownPlugin, picture)
    const hints = { hasOwnSize: true, hasBackdrop: picture.isProcessed }
    if (picture.isAuto) return getAutoStyle(site, image, options, hints)
    // Under `auto`, `?shadow=` changes the shape and keeps the picture's colour.
    const usesOverallColor = isAuto && site.settings.auto?.usesOverallColor
    const shadow = await getShadow(site, image, options, { ...hints, usesOverallColor })
    // A diagram or the like gets a shadow only if its URL asks for one.
    if (!shadow.isWanted && picture.preset === undefined) return {}
    const { boxShadow, filter } = toInlineStyle(shadow)
    return { "box-shadow": boxShadow, filter }
  }

  return fillMarkers(text, async (picture) => {
    const file = getFile(picture.file)
    if (!file) return {}
    const query = picture.preset === undefined ? "" : `?shadow=${picture.preset}`
    const culprit = `${String(file.base)}${query} in ${name}`
    const style = getStyle(file, picture)
    try {
      return (await (isAuto ? warnOnError(site, culprit, style) : style)) ?? {}
    } catch (error) {
      throw new Error(`${culprit}: ${getMessage(error)}`, { cause: error })
    }
  })
}
