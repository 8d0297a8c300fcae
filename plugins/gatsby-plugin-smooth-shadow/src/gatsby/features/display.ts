import { isRecord } from "../../input/rules"
import type { DisplayOptions } from "../../shadow/options"
import { transformRules } from "../../shadow/display/rules"
import type { LayoutHints } from "../get-shadow"
import { listEntries } from "../internals/plugins"
import type { Api } from "../state"

export interface DisplayAndHints {
  display: DisplayOptions
  hints: LayoutHints
}

function toPositiveNumber(value: unknown): number | undefined {
  return Number(value) > 0 ? Number(value) : undefined
}

/** Reads how a picture is displayed, from the arguments of `gatsbyImageData` or the props of `StaticImage`. */
export function readDisplay(getArgument: (name: string) => unknown): DisplayAndHints {
  const layout = getArgument("layout")
  const transforms = getArgument("transformOptions")
  const letterbox = getArgument("backgroundColor")
  const [width, height, aspectRatio] = ["width", "height", "aspectRatio"]
    .map(getArgument)
    .map(toPositiveNumber)
  const isFullWidth = typeof layout === "string" && /^full[_-]?width$/i.test(layout)
  // Gatsby ignores keys that it does not know.
  const known =
    isRecord(transforms) && Object.entries(transforms).filter(([key]) => key in transformRules)
  return {
    display: {
      ...(!isFullWidth && { width, height }),
      aspectRatio,
      transformOptions: known ? Object.fromEntries(known) : undefined,
    },
    hints: {
      hasOwnSize: !isFullWidth,
      letterbox: typeof letterbox === "string" ? letterbox : undefined,
    },
  }
}

/** The same for ImageSharp, whose arguments override the `defaults` of gatsby-plugin-sharp. */
export function readSharpDisplay(api: Api, args: Record<string, unknown>): DisplayAndHints {
  const { defaults } = listEntries(api, "gatsby-plugin-sharp").at(-1)?.pluginOptions ?? {}
  return readDisplay((name) => args[name] ?? (isRecord(defaults) ? defaults[name] : undefined))
}

/** Each source plugin has its own names for the sides and corners. */
export function toCompassFocus(cropFocus: unknown): string {
  const has = (side: string): boolean => String(cropFocus).toLowerCase().includes(side)
  const row = has("top") ? "north" : has("bottom") ? "south" : ""
  return row + (has("left") ? "west" : has("right") ? "east" : "")
}

/** The same for a CMS. It gives no hints, because we analyse a small copy, whose size says nothing. */
export function readCmsDisplay(args: Record<string, unknown>): DisplayAndHints {
  const { display } = readDisplay((name) => args[name])
  const cropFocus = toCompassFocus(args.cropFocus)
  const grayscale = isRecord(args.imgixParams) && Number(args.imgixParams.sat) === -100
  const transformOptions = {
    ...display.transformOptions,
    ...(cropFocus && { cropFocus }),
    ...(grayscale && { grayscale }),
  }
  return { display: { ...display, transformOptions }, hints: {} }
}
