import { INLINE_PROPERTIES, type AutoStyle } from "../../../auto/shared/names"
import { isRecord } from "../../../input/rules"
import type { PostLayout } from "../../shown/post"

// Gatsby's Markdown and MDX plugins cache a post by its text alone, and cannot depend on our
// settings. So the remark plugin leaves only a marker in the style, which is filled in each time
// the post is used.

export interface MarkedPicture extends PostLayout {
  /** The id of its File node. It is empty if the picture opts out, or has no such node. */
  file: string
  /** As the author wrote it, for a picture without a File node. */
  url?: string
  /** From `?shadow=`. */
  preset?: string
  /** Whether its shadow comes from `auto`, instead of the remark entry or `?shadow=`. */
  isAuto?: boolean
}

export type Style = AutoStyle & { "box-shadow"?: string; filter?: string }

/** The property that each slot of a marker stands for. */
function getSlots({ isAuto }: MarkedPicture): Record<string, keyof Style> {
  if (!isAuto) return { box: "box-shadow", drop: "filter" }
  // The first slot of every marker is `box`.
  return Object.fromEntries(
    INLINE_PROPERTIES.map((property, index) => [index ? `p${index}` : "box", property]),
  )
}

const SLOT = /smooth-shadow-(box|drop|p\d+)-(eyJ[\w-]+)/g

/** Matches all declarations of one marker, and the `;` after them. */
const DECLARATIONS =
  /(?:box-shadow|--smooth-shadow):smooth-shadow-box-(eyJ[\w-]+)(?:;[\w-]+:smooth-shadow-\w+-\1)+(;?)/g

/** Matches a `style` attribute that holds only a marker, in HTML or in a JSON string. */
const ATTRIBUTE = new RegExp(` style=\\\\?"${DECLARATIONS.source}\\\\?"`, "g")

/** Returns declarations for a `style` attribute. They use only characters that no parser or escaper changes. */
export function encodeMarker(picture: MarkedPicture): string {
  const code = Buffer.from(JSON.stringify(picture)).toString("base64url")
  return Object.entries(getSlots(picture))
    .map(([slot, property]) => `${property}:smooth-shadow-${slot}-${code}`)
    .join(";")
}

export function hasMarker(text: string): boolean {
  return text.includes("smooth-shadow-box-")
}

function decodeMarker(code: string): MarkedPicture | undefined {
  try {
    const picture: unknown = JSON.parse(Buffer.from(code, "base64url").toString())
    return isRecord(picture) && typeof picture.file === "string"
      ? (picture as unknown as MarkedPicture)
      : undefined
  } catch {
    return undefined
  }
}

/**
 * Fills in the markers of HTML, JSON or JavaScript alike, since our CSS holds no quote or backslash.
 * Where MDX has made an object of the style, an unused property is left empty, which React skips.
 */
export async function fillMarkers(
  text: string,
  getStyle: (picture: MarkedPicture) => Promise<Style>,
): Promise<string> {
  const codes = new Set(Array.from(text.matchAll(SLOT), (match) => match[2]))
  const filled = new Map<string, { picture: MarkedPicture; style: Style }>()
  await Promise.all(
    Array.from(codes, async (code) => {
      const picture = decodeMarker(code)
      if (picture) filled.set(code, { picture, style: await getStyle(picture) })
    }),
  )

  function fillDeclarations(marker: string, code: string, end: string): string {
    const style = filled.get(code)?.style
    if (!style) return marker
    const declarations = Object.entries(style).filter(([, value]) => value)
    // Some style parsers stop at a `;` that follows no declaration.
    return declarations.length ? declarations.map((pair) => pair.join(":")).join(";") + end : ""
  }

  function fillSlot(marker: string, slot: string, code: string): string {
    const found = filled.get(code)
    return found ? (found.style[getSlots(found.picture)[slot]] ?? "") : marker
  }

  function dropEmptyAttribute(attribute: string, code: string): string {
    const style = filled.get(code)?.style
    return style && !Object.values(style).some(Boolean) ? "" : attribute
  }

  return text
    .replace(ATTRIBUTE, dropEmptyAttribute)
    .replace(DECLARATIONS, fillDeclarations)
    .replace(SLOT, fillSlot)
}
