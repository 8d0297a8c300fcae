import { createSolidColors } from "../../../color/image-colors"
import { parseColor } from "../../../color/parse"
import { THUMBNAIL_SIZE } from "../../../image/thumbnail"
import { createDigest } from "../../analysis/digest"
import { fileToImage, isImageFile, isImageFormat, type Image } from "../../analysis/image"
import { getPath, type Asset } from "./asset"
import { dryRun } from "./dry-run"

// The pictures that a CMS asset may offer. `find-picture.ts` sets the order in which they are tried.

const URL_FIELDS = ["url", "originalSrc", "sourceUrl", "secure_url", "src"]

export function digestValues(...parts: unknown[]): string {
  return createDigest(Buffer.from(JSON.stringify(parts)))
}

export function describeAsset({ typeName, data: { id } }: Asset): string {
  return typeof id === "string" && !id.includes("?") ? `${typeName} ${id}` : `a ${typeName}`
}

function parseHttpUrl(text: unknown): URL | undefined {
  const absolute = typeof text === "string" ? text.replace(/^\/\//, "https://") : ""
  // Once V8 has optimised `URL.canParse`, Node 20 and 22 reject hosts with non-ASCII letters in it.
  try {
    return /^https?:/i.test(absolute) ? new URL(absolute) : undefined
  } catch {
    return undefined
  }
}

export function urlToImage({ data }: Asset, address: unknown): Image | undefined {
  const url = parseHttpUrl(address)
  // An asset may keep its URL when its content is replaced.
  const version = getPath(data, "internal", "contentDigest") ?? data.updatedAt ?? data.updated_at
  return (
    url && {
      digest: digestValues(url.href, version),
      name: url.origin + url.pathname,
      source: { url: url.href },
    }
  )
}

/** Looks the file up by its id, because some `localFile` resolvers download it when they are called. */
export function getLocalFile({ data, context }: Asset): Image | undefined {
  const ids = ["localFile", "localAsset"].flatMap((name) => [
    data[name],
    getPath(data, name, "id"),
    data[`${name}___NODE`],
    getPath(data, "fields", name),
  ])
  const id = ids.find((each): each is string => typeof each === "string")
  const file = id && context.nodeModel.getNodeById({ id })
  return file && file.absolutePath && isImageFile(file) ? fileToImage(file) : undefined
}

export async function getOriginal(asset: Asset): Promise<Image | undefined> {
  for (const field of URL_FIELDS) {
    const image = urlToImage(asset, await asset.read(field))
    if (image) return image
  }
  return undefined
}

/** Whether the asset has an image's path with no host, as Strapi gives with `skipFileDownloads`. */
export function hasRelativeUrl({ data }: Asset): boolean {
  return URL_FIELDS.some((field) => isImageFormat(/^\/.*\.(\w+)$/.exec(String(data[field]))?.[1]))
}

/** RemoteFile's `gatsbyImage` is never called: it would download the original, and queue jobs. */
export async function dryRunAssetField(
  asset: Asset,
  placeholder: string,
  format = "AUTO",
): Promise<unknown> {
  const fields = asset.implementsRemoteFile
    ? ["gatsbyImageData"]
    : ["gatsbyImageData", "gatsbyImage"]
  const field = fields.find(asset.has)
  const args = { width: THUMBNAIL_SIZE, layout: "CONSTRAINED", formats: [format], placeholder }
  return field && dryRun(asset.context, (context) => asset.read(field, args, context))
}

export async function getBlurredPlaceholder(asset: Asset): Promise<Image | undefined> {
  const blurred = getPath(await dryRunAssetField(asset, "BLURRED"), "placeholder", "fallback")
  const base64 = /^data:image\/[^,]*;base64,(.+)/s.exec(String(blurred))?.[1]
  const name = `the placeholder of ${describeAsset(asset)}`
  return base64 ? { digest: digestValues(base64), name, source: { base64 } } : undefined
}

export async function getColorPlaceholder(asset: Asset): Promise<Image | undefined> {
  const color = getPath(await dryRunAssetField(asset, "DOMINANT_COLOR"), "backgroundColor")
  const paint = typeof color === "string" ? parseColor(color) : undefined
  // Source plugins return a translucent black when they fail to find the colour.
  return paint?.alpha === 1
    ? {
        digest: paint.hex,
        name: describeAsset(asset),
        source: { colors: createSolidColors(paint.hex) },
      }
    : undefined
}
