import { isRecord } from "../../../input/rules"

// Both hosts cache a post by its text alone, and neither can be told of our settings. So the remark
// plugin leaves only a marker in the style, which is filled in each time that the post is used.

export interface Picture {
  /** The id of its File node. */
  file: string
  /** From `?shadow=`. */
  preset?: string
  /** In px, where the HTML says. */
  width?: number
  height?: number
  /** Whether gatsby-remark-images has made it. */
  isProcessed?: boolean
  /** Whether it is `auto` alone that gives it a shadow. */
  isAuto?: boolean
}

export interface Style {
  boxShadow?: string
  filter?: string
}

/** Only the last of a picture's two declarations takes the `;` after it. */
const MARKER =
  /(;filter:|box-shadow:|;--smooth-shadow-filter:|--smooth-shadow:)?smooth-shadow-(box|drop)-(eyJ[\w-]+)((?<=drop-[\w-]+);)?/g

/** Declarations for a `style` attribute, of characters that no parser or escaper changes. */
export function markerOf(picture: Picture): string {
  const code = Buffer.from(JSON.stringify(picture)).toString("base64url")
  const [box, drop] = picture.isAuto
    ? ["--smooth-shadow", "--smooth-shadow-filter"]
    : ["box-shadow", "filter"]
  return `${box}:smooth-shadow-box-${code};${drop}:smooth-shadow-drop-${code}`
}

export function hasMarker(text: string): boolean {
  return text.includes("smooth-shadow-box-")
}

function pictureIn(code: string): Picture | undefined {
  try {
    const picture: unknown = JSON.parse(Buffer.from(code, "base64url").toString())
    return isRecord(picture) && typeof picture.file === "string"
      ? (picture as unknown as Picture)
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
  styleOf: (picture: Picture) => Promise<Style>,
): Promise<string> {
  const codes = new Set(Array.from(text.matchAll(MARKER), (match) => match[3]))
  const entries = Array.from(codes, async (code) => {
    const picture = pictureIn(code)
    return [code, picture && (await styleOf(picture))] as const
  })
  const styles = new Map(await Promise.all(entries))
  return text.replace(
    MARKER,
    (marker: string, name: string = "", form: string, code: string, end: string = "") => {
      const style = styles.get(code)
      if (!style) return marker
      const { boxShadow, filter } = style
      if (form === "box") return boxShadow ? name + boxShadow : ""
      // Some parsers of styles stop at a `;` that no declaration comes before.
      if (filter) return (boxShadow ? name : name.slice(1)) + filter + end
      return boxShadow ? end : ""
    },
  )
}
