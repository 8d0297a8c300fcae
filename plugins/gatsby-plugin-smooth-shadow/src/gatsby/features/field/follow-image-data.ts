import type { Node } from "gatsby"
import type { ShadowPlan } from "../../../shadow/cast"
import type { ShadowOptions } from "../../../shadow/options"
import type { Image } from "../../analysis/image"
import { readCmsDisplay } from "../../shown/cms"
import { findCommonDisplay, overrideDisplay } from "../../shown/combine"
import { readSharpDisplay } from "../../shown/sharp"
import type { Shown } from "../../shown/shown"
import type { Sibling } from "../../schema/siblings"
import type { Api } from "../../state"
import { resolveSibling, type SiblingCall } from "../remote/image-data"
import { reportOnce } from "../report-once"

// With `responsive`, the field takes its size, crop and transforms from the image data beside it.

/** All that is the same for every picture of one `smoothShadow` in a query. */
export interface FieldPlan {
  plan: ShadowPlan
  args: ShadowOptions
  /** The image data to follow. There is none without `responsive`. */
  siblings: Sibling[]
  /** Names the field in warnings, such as `allFile.nodes.smoothShadow`. */
  place: string
}

function follow(
  api: Api,
  { args, place }: FieldPlan,
  siblings: Shown[],
  cropFocus?: string,
): Shown {
  const copies = siblings.map((shown) => overrideDisplay(shown, args))
  if (copies.length < 2) return copies[0] ?? { display: {} }
  const common = findCommonDisplay(copies, cropFocus)
  if (common.differs)
    reportOnce(
      api,
      "warn",
      `${place} stands beside image data of different sizes, crops or transforms, so it follows only what they have in common. ` +
        `Give smoothShadow its own width, height and transformOptions.`,
    )
  return common
}

/** The File of an SVG or a GIF has no ImageSharp node, so its image data is null. */
function isTransformed(api: Api, { internal, children }: Node): boolean {
  const isSharpNode = (id: string): boolean => api.getNode(id)?.internal.type === "ImageSharp"
  return internal.type !== "File" || children.some(isSharpNode)
}

export function followSharpData(api: Api, field: FieldPlan, node: Node): Shown {
  const siblings = field.siblings.length && isTransformed(api, node) ? field.siblings : []
  return follow(
    api,
    field,
    siblings.map(({ args }) => readSharpDisplay(api, args)),
  )
}

export async function followCmsData(
  api: Api,
  field: FieldPlan,
  image: Image,
  call: SiblingCall,
): Promise<Shown> {
  const siblings: Shown[] = []
  for (const sibling of field.siblings) {
    const imageData = await resolveSibling(sibling, ...call)
    // A CMS has no image data for a file that it does not transform.
    if (imageData !== null) siblings.push(readCmsDisplay(api, image, sibling.args, imageData))
  }
  return follow(api, field, siblings, image.cropFocus)
}

/** Warns if a field that is not responsive stands beside image data in other colours. */
export function warnOfRecoloring(api: Api, { plan, siblings, place }: FieldPlan): void {
  const { color, transformOptions } = plan.settings
  if (color || !siblings.length) return
  const displays = siblings.map(({ type, args }) =>
    type.name === "ImageSharp" ? readSharpDisplay(api, args) : readCmsDisplay(api, {}, args),
  )
  const name = (["grayscale", "duotone"] as const).find(
    (name) =>
      !transformOptions?.[name] &&
      displays.every(({ display }) => display.transformOptions?.[name]),
  )
  if (name)
    reportOnce(
      api,
      "warn",
      `${place} has the colours of the original picture, but the image data beside it has ${name}. ` +
        `Write smoothShadow(responsive: true) to follow it, or give smoothShadow the same transformOptions.`,
    )
}
