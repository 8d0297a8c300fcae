import type { Node } from "gatsby"
import { messageOf } from "../../../input/errors"
import { imageOfFile } from "../../analysis/image"
import type { Host } from "../../settings/remark-entries"
import { inlineStyle, shadowOf, type Site } from "../../shadow-of"
import { fillMarkers } from "./marker"
import { optionsInPost } from "./post-options"

interface Source {
  host: Host
  /** Names the post in errors. */
  name: string
  /** Gives a File node, and makes the post depend on it. */
  fileWith(id: string): Node | null | undefined
}

/** A rendered post, with a finished style in place of each marker. */
export function fillPost(
  site: Site,
  { host, name, fileWith }: Source,
  text: string,
): Promise<string> {
  return fillMarkers(text, async (picture) => {
    const { preset } = picture
    const file = fileWith(picture.file)
    if (!file) return {}
    try {
      const options = optionsInPost(site.settings, host, picture)
      const shadow = await shadowOf(site, imageOfFile(file), options, {
        hasOwnSize: true,
        hasBackdrop: picture.isProcessed,
      })
      // Nobody chose this picture for a shadow, unless its URL names one.
      return shadow.isWanted || preset !== undefined ? inlineStyle(shadow) : {}
    } catch (error) {
      const query = preset === undefined ? "" : `?shadow=${preset}`
      throw new Error(`${String(file.base)}${query} in ${name}: ${messageOf(error)}`)
    }
  })
}
