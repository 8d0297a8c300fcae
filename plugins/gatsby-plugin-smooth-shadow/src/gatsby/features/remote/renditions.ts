import { THUMBNAIL_SIZE } from "../../../image/thumbnail"
import { getPath } from "./asset"

// Finds the URLs of small copies (renditions) in an asset's own data, without a resolver or a request.

type Data = Record<string, unknown>

/** In a smaller copy, the colour drifts from that of the full picture. In px. */
const MIN_SIDE = 150

function readSize(data: unknown): { width: number; height: number } {
  return { width: Number(getPath(data, "width")), height: Number(getPath(data, "height")) }
}

/** Sanity's own `placeholderUrl` has a crop to 2:3 built in. */
function getSanityUrl({ _type, url }: Data, asJpeg: boolean): string | undefined {
  if (_type !== "sanity.imageAsset" || typeof url !== "string") return undefined
  return `${url}${url.includes("?") ? "&" : "?"}w=${THUMBNAIL_SIZE}&h=${THUMBNAIL_SIZE}&fit=max${asJpeg ? "&fm=jpg" : ""}`
}

const TEMPLATE_SIZE = /%(width|height)%/

/** Gatsby's RemoteFile interface defines `placeholderUrl` as a template. */
function fillUrlTemplate(data: Data): string | undefined {
  const { placeholderUrl } = data
  if (typeof placeholderUrl !== "string" || !TEMPLATE_SIZE.test(placeholderUrl)) return undefined
  const size = Object.values(readSize(data))
  const scale = Math.min(1, THUMBNAIL_SIZE / Math.max(...size))
  const [width, height] = size.map((length) =>
    scale > 0 && Math.min(...size) > 0 ? Math.max(1, Math.round(length * scale)) : THUMBNAIL_SIZE,
  )
  return placeholderUrl
    .replaceAll("%width%", `${width}`)
    .replaceAll("%height%", `${height}`)
    .replaceAll("%quality%", "80")
}

/** WordPress makes its copies at upload, and crops some of them. */
function getWordPressUrl({ mediaDetails }: Data): string | undefined {
  const sizes = getPath(mediaDetails, "sizes")
  const full = readSize(mediaDetails)
  const uncropped = (Array.isArray(sizes) ? (sizes as unknown[]) : []).filter((copy) => {
    const { width, height } = readSize(copy)
    const hasSameRatio = Math.abs(width / height / (full.width / full.height) - 1) < 0.02
    return hasSameRatio && Math.max(width, height) >= MIN_SIDE
  })
  const [smallest] = uncropped.sort((a, b) => readSize(a).width - readSize(b).width)
  const url = getPath(smallest, "sourceUrl")
  return typeof url === "string" ? url : undefined
}

export function getRenditionUrl(data: Data, asJpeg: boolean): string | undefined {
  return getSanityUrl(data, asJpeg) ?? fillUrlTemplate(data) ?? getWordPressUrl(data)
}

/** A `placeholderUrl` that is not a template is the picture of about 20px that RemoteFile blurs. */
export function getPlaceholderUrl({ placeholderUrl: url }: Data): string | undefined {
  return typeof url === "string" && !TEMPLATE_SIZE.test(url) ? url : undefined
}

/** A URL in image data. Shopify's has no `fallback` unless the file's name ends in .jpg or .png. */
export function findUrlInImageData(imageData: unknown): string | undefined {
  const src = getPath(imageData, "images", "fallback", "src")
  if (typeof src === "string") return src
  const sources = getPath(imageData, "images", "sources")
  const srcSet = String(Array.isArray(sources) && getPath(sources[0], "srcSet"))
  const candidates = Array.from(srcSet.matchAll(/([^\s,]\S*) (\d+)w/g), ([, url, width]) => ({
    url,
    distance: Math.abs(Number(width) - THUMBNAIL_SIZE),
  }))
  return candidates.sort((a, b) => a.distance - b.distance)[0]?.url
}
