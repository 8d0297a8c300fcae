import { isRecord } from "../../input/rules"

// A CMS may recolour or mask a picture as it serves it, while we analyse the picture as it is stored.

/** Cloudinary's parameters of size, crop, format and quality, and its effects that keep the colours. */
const PLAIN_CLOUDINARY = /^((ar|c|cs|dn|dpr|f|fl|g|h|q|w)_|e_(sharpen|unsharp_mask|improve)\b)/

/** The same for imgix, as DatoCMS and Prismic spell them. */
const PLAIN_IMGIX =
  /^(ar|auto|ch|chromasub|crop|cs|dpi|dpr|facepad|fit|fm|fp-?[xyz]|h|lossless|(max|min)-?[wh]|q|sharp|usm|w)$/i

function listCloudinaryEffects(lists: unknown[]): string[] {
  const steps = lists.flat().filter((step) => typeof step === "string")
  return steps
    .flatMap((step) => step.split(/[,/]/))
    .filter((each) => each && !PLAIN_CLOUDINARY.test(each))
}

function listImgixEffects(parameters: unknown): string[] {
  return Object.entries(isRecord(parameters) ? parameters : {})
    .filter(([name, value]) => value !== null && !PLAIN_IMGIX.test(name))
    .map(([name, value]) => `${name}=${String(value)}`)
    .filter((effect) => effect !== "sat=-100") // `cms-crop.ts` follows this one.
}

/** Names an argument of `gatsbyImageData` that changes the picture in a way that its shadow would not follow. */
export function findUnfollowedEffect(args: Record<string, unknown>): string | undefined {
  return [
    ...listCloudinaryEffects([args.transformations, args.chained]),
    ...listImgixEffects(args.imgixParams),
    // Contentful cuts the corners off.
    ...(args.cornerRadius ? ["cornerRadius"] : []),
  ][0]
}
