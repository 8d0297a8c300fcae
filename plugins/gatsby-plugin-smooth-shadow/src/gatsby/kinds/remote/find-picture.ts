import { plainColors } from "../../../color/image-colors"
import { parseColor } from "../../../color/parse"
import { SIZE } from "../../../image/thumbnail"
import { digestOf } from "../../analysis/digest"
import { MAX_BYTES } from "../../analysis/download/get"
import { imageOfFile, isImageFile, isImageFormat, type Image } from "../../analysis/image"
import { valueAt, type Asset } from "./asset"
import { renditionOf } from "./renditions"

const URL_FIELDS = ["url", "originalSrc", "sourceUrl", "secure_url", "src"]

/** A script's address says nothing of what it sends. */
const EXTENSION = /\.(?!(?:php|as[hp]x?|jsp|cgi)$)([a-z][a-z\d]{1,4})$/i

function digestOfText(...parts: unknown[]): string {
  return digestOf(Buffer.from(JSON.stringify(parts)))
}

function nameOf({ typeName, data: { id } }: Asset): string {
  return typeof id === "string" && !id.includes("?") ? `${typeName} ${id}` : `a ${typeName}`
}

function webAddress(text: unknown): URL | undefined {
  const absolute = typeof text === "string" ? text.replace(/^\/\//, "https://") : ""
  return /^https?:/i.test(absolute) && URL.canParse(absolute) ? new URL(absolute) : undefined
}

function imageAt({ data }: Asset, url: URL | undefined): Image | undefined {
  // An asset may keep its URL when its content is replaced.
  const version = valueAt(data, "internal", "contentDigest") ?? data.updatedAt ?? data.updated_at
  return (
    url && {
      digest: digestOfText(url.href, version),
      name: url.origin + url.pathname,
      source: { url: url.href },
    }
  )
}

/** By its id alone: some `localFile` resolvers download the file when they are called. */
function localFileOf({ data, context }: Asset): Image | undefined {
  const ids = [
    data.localFile,
    valueAt(data, "localFile", "id"),
    data.localFile___NODE,
    valueAt(data, "fields", "localFile"),
  ]
  const id = ids.find((each): each is string => typeof each === "string")
  const file = id && context.nodeModel.getNodeById({ id })
  return file && file.absolutePath && isImageFile(file) ? imageOfFile(file) : undefined
}

async function fileUrlOf(asset: Asset): Promise<URL | undefined> {
  for (const field of URL_FIELDS) {
    const url = webAddress(await asset.read(field))
    if (url) return url
  }
  return undefined
}

/** RemoteFile's `gatsbyImage` is never called: it would download the original, and queue jobs. */
async function imageDataOf(asset: Asset, placeholder: string): Promise<unknown> {
  const fields = asset.implementsRemoteFile
    ? ["gatsbyImageData"]
    : ["gatsbyImageData", "gatsbyImage"]
  const field = fields.find(asset.has)
  return (
    field &&
    asset.read(field, { width: SIZE, layout: "CONSTRAINED", formats: ["AUTO"], placeholder })
  )
}

async function placeholderOf(asset: Asset): Promise<Image | undefined> {
  const name = `the placeholder of ${nameOf(asset)}`
  const blurred = valueAt(await imageDataOf(asset, "BLURRED"), "placeholder", "fallback")
  const base64 = /^data:image\/[^,]*;base64,(.+)/s.exec(String(blurred))?.[1]
  if (base64) return { digest: digestOfText(base64), name, source: { base64 } }

  const color = valueAt(await imageDataOf(asset, "DOMINANT_COLOR"), "backgroundColor")
  const paint = typeof color === "string" ? parseColor(color) : undefined
  return paint?.alpha
    ? { digest: paint.hex, name, source: { colors: plainColors(paint.hex) } }
    : undefined
}

async function bestPicture(asset: Asset): Promise<Image | undefined> {
  const { data } = asset
  const mediaType = await asset.read("mimeType")
  if (mediaType && !isImageFormat(mediaType)) return undefined

  const ready = localFileOf(asset) ?? imageAt(asset, webAddress(renditionOf(data)))
  if (ready) return ready
  const resized = webAddress(valueAt(await imageDataOf(asset, "NONE"), "images", "fallback", "src"))
  if (resized) return imageAt(asset, resized)

  const url = await fileUrlOf(asset)
  const extension = url && EXTENSION.exec(url.pathname)?.[1]
  if (!mediaType && extension && !isImageFormat(extension)) return undefined
  const isCheap = url && !(Number(data.filesize ?? data.size) > MAX_BYTES)
  return isCheap ? imageAt(asset, url) : ((await placeholderOf(asset)) ?? imageAt(asset, url))
}

/** The best picture of an asset that is cheap, or `undefined` if it is not an image. */
export function findPicture(asset: Asset): Promise<Image | undefined> {
  return bestPicture(asset).catch((): Image => {
    // The resolver's own error may hold a URL with its token.
    const problem = "its own resolver failed; query its gatsbyImageData or url to see why"
    return { digest: digestOfText(nameOf(asset)), name: nameOf(asset), source: { problem } }
  })
}
