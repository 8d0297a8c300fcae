import { MAX_BYTES } from "../../analysis/download/get"
import { fileToImage, isImageFormat, type Image } from "../../analysis/image"
import type { Asset } from "./asset"
import {
  getBlurredPlaceholder,
  digestValues,
  getColorPlaceholder,
  hasRelativeUrl,
  urlToImage,
  dryRunAssetField,
  getLocalFile,
  describeAsset,
  getOriginal,
} from "./pictures"
import { LocalImageFound } from "./dry-run"
import { findUrlInImageData, getRenditionUrl, getPlaceholderUrl } from "./renditions"

type FindCandidate = () => Image | undefined | Promise<Image | undefined>

/** The extensions of what a media library holds besides images. */
const OTHER_FILE =
  /^(pdf|docx?|xlsx?|pptx?|od[pst]|rtf|txt|csv|json|xml|html?|css|js|md|ics|epub|zip|gz|rar|7z|dmg|exe|mp[34]|m4[av]|mov|avi|mkv|webm|og[agv]|wav|flac|aac|vtt|woff2?|[ot]tf|psd|ai|eps|ico|glb|gltf)$/i

/** Images that sharp may not read, but of which a CMS may have a JPEG. */
const OTHER_IMAGE = /^(image\/|(hei[cf]|bmp)$)/i

/** The end of a URL names a format only if we know it. In `/image.php` and `/u/jane.smith` it does not. */
function findFormat(file: Image | undefined): string | undefined {
  const extension = /\/\/.*\/.*\.(\w+)$/.exec(file?.name ?? "")?.[1] ?? ""
  const isKnown =
    isImageFormat(extension) || OTHER_IMAGE.test(extension) || OTHER_FILE.test(extension)
  return isKnown ? extension : undefined
}

async function chainFallbacks([step, ...later]: FindCandidate[]): Promise<Image | undefined> {
  if (!step) return undefined
  const image = await step()
  if (!image) return chainFallbacks(later)
  return {
    cropFocus: "center",
    ...image,
    fallback: () => chainFallbacks(later).catch(() => undefined),
  }
}

async function findBestPicture(
  asset: Asset,
  warn: (text: string) => void,
): Promise<Image | undefined> {
  const { data } = asset
  const mediaType = await asset.read("mimeType")
  if (mediaType && !OTHER_IMAGE.test(String(mediaType)) && !isImageFormat(mediaType))
    return undefined
  const local = getLocalFile(asset)
  // Where the type's `url` resolver fails, its other pictures may still do.
  const format = mediaType || findFormat(await getOriginal(asset).catch(() => undefined))
  const isReadable = !format || isImageFormat(format)
  const isImage = isReadable || OTHER_IMAGE.test(String(format))

  async function getResized(): Promise<Image | undefined> {
    const result = await dryRunAssetField(asset, "NONE", isReadable ? "AUTO" : "JPG")
    if (result instanceof LocalImageFound)
      return { ...fileToImage(result.file), cropFocus: "attention", isServedBySharp: true }
    // A type with no image field of its own can be shown only through sharp, which crops by attention.
    if (local && !asset.has("gatsbyImageData") && !asset.has("gatsbyImage"))
      return { ...local, cropFocus: "attention" }
    return local ?? urlToImage(asset, findUrlInImageData(result))
  }
  const isLarge = Number(data.filesize ?? data.size) > MAX_BYTES
  const findOriginal = (): Promise<Image | undefined> => getOriginal(asset)
  const placeholders = [
    () => urlToImage(asset, getPlaceholderUrl(data)),
    () => getBlurredPlaceholder(asset),
    () => getColorPlaceholder(asset),
  ]
  const rest = isLarge ? [...placeholders, findOriginal] : [findOriginal, ...placeholders]

  const image = await chainFallbacks([
    // Only the type's own resolver tells how a local file is cropped.
    () => local && getResized().catch(() => local),
    () => urlToImage(asset, getRenditionUrl(data, !isReadable)),
    getResized,
    ...(isReadable ? rest : isImage ? placeholders : []),
  ])
  if (!image && isImage && !isReadable)
    warn(
      `${describeAsset(asset)} has no shadow: sharp cannot read ${format}, and there is no other copy.`,
    )
  if (!image && hasRelativeUrl(asset))
    warn(
      `${asset.typeName} has images with no shadow, because their URL is relative and there is no local file. ` +
        "Let the source plugin download them. For Strapi, turn off skipFileDownloads.",
    )
  return image
}

/** Finds the best picture of an asset that is cheap to get. Returns `undefined` if the asset is not an image. */
export function findPicture(
  asset: Asset,
  warn: (text: string) => void,
): Promise<Image | undefined> {
  return findBestPicture(asset, warn).catch((): Image => {
    // The resolver's own error may hold a URL with its token.
    const problem = "its own resolver failed; query its gatsbyImageData or url to see why"
    return {
      digest: digestValues(describeAsset(asset)),
      name: describeAsset(asset),
      source: { problem },
    }
  })
}
