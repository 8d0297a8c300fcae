import type { Sharp } from "../sharp"
import type { Svg } from "./root"

const DATA = /(data:image\/(?!svg)[\w.+-]+;base64,[^"')]*)/

/** sharp's XML parser refuses an attribute of about 10 MB. */
const LONGEST = 1e6
const SIDE = 400

async function drawn(sharp: Sharp, url: string): Promise<string> {
  if (url.length < LONGEST && /^data:image\/(png|jpe?g|gif)/.test(url)) return url
  const base64 = url.slice(url.indexOf(",") + 1).replace(/&#\w+;/g, "")
  const small = await sharp(Buffer.from(base64, "base64"), { failOn: "none" })
    .resize(SIDE, SIDE, { fit: "inside", withoutEnlargement: true })
    .png()
    .toBuffer()
  return `data:image/png;base64,${small.toString("base64")}`
}

/** Makes a small PNG of each embedded picture that sharp would leave out or refuse. */
export async function withDrawablePictures(sharp: Sharp, svg: Svg): Promise<Svg> {
  const parts = svg.after.split(DATA)
  // As in a browser, a picture that is broken leaves the rest of the drawing.
  for (let i = 1; i < parts.length; i += 2) parts[i] = await drawn(sharp, parts[i]).catch(() => "")
  return { ...svg, after: parts.join("") }
}
