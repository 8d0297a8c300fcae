import { Parser } from "htmlparser2"
import { decode } from "whatwg-encoding"

const START = /^\s*</
/** Comments come first, so that a tag inside one is passed over. */
const ROOT_TAG = /<!--[^]*?(?:-->|$)|<svg(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*>/g

/** An SVG's text, split at its root's opening tag. */
export interface Svg {
  before: string
  attributes: Partial<Record<string, string>>
  after: string
}

/** Gives `undefined` for any other kind of file. */
export function readSvg(bytes: Buffer): Svg | undefined {
  if (!START.test(decode(bytes.subarray(0, 256), "UTF-8"))) return undefined
  // The text is written back as UTF-8, so a declaration of another encoding has to go.
  const text = decode(bytes, "UTF-8").replace(/^\s*<\?xml\s[^>]*>/, "")
  for (const { 0: tag, index } of text.matchAll(ROOT_TAG)) {
    if (!tag.startsWith("<svg")) continue
    let attributes = {}
    const onopentag = (_: string, found: object): object => (attributes = found)
    new Parser({ onopentag }, { xmlMode: true, decodeEntities: false }).end(tag)
    const after = tag.endsWith("/>") ? "</svg>" : text.slice(index + tag.length)
    return { before: text.slice(0, index), attributes, after }
  }
  return undefined
}

export function writeSvg({ before, attributes, after }: Svg): Buffer {
  const written = Object.entries(attributes).map(
    ([name, value = ""]) => ` ${name}="${value.replaceAll('"', "&quot;")}"`,
  )
  return Buffer.from(`${before}<svg${written.join("")}>${after}`)
}
