import { Parser } from "htmlparser2"

/** An opening tag, and its place in the text. */
export interface Tag {
  name: string
  attributes: Record<string, string>
  start: number
  end: number
}

export interface ImageTags {
  image: Tag
  /** The element that gatsby-remark-images has put around it. */
  wrapper?: Tag
}

export function findImageTags(html: string): ImageTags[] {
  const images: ImageTags[] = []
  let wrapper: Tag | undefined
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const tag = { name, attributes, start: parser.startIndex, end: parser.endIndex + 1 }
      if (attributes.class?.split(/\s/).includes("gatsby-resp-image-wrapper")) wrapper = tag
      if (name !== "img") return
      images.push({ image: tag, wrapper })
      wrapper = undefined
    },
  })
  if (/<img/i.test(html)) parser.end(html)
  return images
}

function writeTag({ name, attributes }: Tag): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${value.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`,
  )
  return `<${name}${written.join("")}>`
}

export function setAttribute(tag: Tag, name: string, value: string): Tag {
  return { ...tag, attributes: { ...tag.attributes, [name]: value } }
}

/** Replaces the original text of these tags, which must be in order. The rest of the HTML is unchanged. */
export function replaceTags(html: string, tags: Tag[]): string {
  return tags.reduceRight((text, tag) => {
    const written = writeTag(tag)
    const closed = text[tag.end - 2] === "/" ? written.replace(/>$/, " />") : written
    return text.slice(0, tag.start) + closed + text.slice(tag.end)
  }, html)
}
