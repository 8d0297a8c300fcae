import { isDeepStrictEqual } from "node:util"
import type { Node } from "gatsby"
import { resolveOptions, type Shown } from "../../../shadow/display/shown"
import type { Image } from "../../analysis/image"
import type { SiteContext } from "../../settings/site-context"
import { readCmsPicture } from "../../shown/cms"
import { applyOwnOptions, findCommonPicture } from "../../shown/combine"
import { readSharpPicture } from "../../shown/sharp"
import type { Api } from "../../state"
import { resolveSibling, type SiblingCall } from "../remote/image-data"
import { reportOnce } from "../report-once"
import type { FieldPlan } from "./plan-field"

/** The File of an SVG or a GIF has no ImageSharp node, so its image data is null. */
function lacksImageData(api: Api, { internal, children = [] }: Partial<Node>): boolean {
  const isSharpNode = (id: string): boolean => api.getNode(id)?.internal.type === "ImageSharp"
  return internal?.type === "File" && !children.some(isSharpNode)
}

async function readSiblings(
  site: SiteContext,
  { plan, siblings }: FieldPlan,
  image: Image,
  call: SiblingCall,
): Promise<Shown[]> {
  if (!siblings.length || lacksImageData(site.api, call[0])) return []
  const copies = siblings.map(async (sibling) => {
    if (sibling.type.name === "ImageSharp") return readSharpPicture(site, image, sibling.args)
    const imageData = plan.settings.responsive ? await resolveSibling(sibling, ...call) : undefined
    // A CMS has no image data for a file that it does not transform.
    return imageData === null ? [] : readCmsPicture(site, image, sibling, imageData)
  })
  return (await Promise.all(copies)).flat()
}

/** A responsive field follows the image data beside it. Any other follows only its grayscale or duotone. */
export async function findShownPicture(
  site: SiteContext,
  field: FieldPlan,
  image: Image,
  call: SiblingCall,
): Promise<Shown> {
  const { settings } = field.plan
  const siblings = await readSiblings(site, field, image, call)
  if (!siblings.length) return resolveOptions(settings, image.cropFocus)

  const copies = siblings.map((shown) => applyOwnOptions(shown, image, field.args))
  const common = findCommonPicture(copies)
  if (!settings.responsive) {
    const { grayscale, duotone } = common.view
    const transformOptions = { grayscale, duotone, ...settings.transformOptions }
    return resolveOptions({ ...settings, transformOptions }, image.cropFocus)
  }
  if (copies.some((copy) => !isDeepStrictEqual(copy, copies[0])))
    reportOnce(
      site.api,
      "warn",
      `${field.place} stands beside image data of different sizes, crops or transforms, so it follows only what they have in common. ` +
        `Give smoothShadow its own width, height and transformOptions.`,
    )
  return common
}
