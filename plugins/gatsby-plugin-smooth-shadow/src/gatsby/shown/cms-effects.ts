import { isRecord } from "../../input/rules"
import type { Args } from "./arguments"

// A CMS may recolour, mask or pad a picture as it serves it, while we analyse the picture as it is stored.

/** Cloudinary's parameters of size, crop, format and quality, and its effects that keep the colours. */
const HARMLESS_CLOUDINARY =
  /^((ar|c|cs|dn|dpr|f|fl|g|h|q|w|x|y|z)_|a_auto|e_(sharpen|unsharp_mask|improve)\b)/

/** The same for imgix, as DatoCMS and Prismic spell them. `cms.ts` follows `sat=-100`. */
const HARMLESS_IMGIX =
  /^(ar|auto|ch|chromasub|crop|cs|dpi|dpr|faceindex|facepad|f|fit|flip|fm|fp-?[xyz]|lossless|((max|min)-?)?(w|width|h|height)|q|rect|sharp|usm|usmrad)=|^(sat=(0|-100)|blur=0|invert=false)$/i

/** Each of these adds empty bars where the requested shape is not the picture's own. */
const PADDING_PARAMETER = /^(c_\w*pad|f(it)?=fill(max)?)$/
/** The same for Contentful. Gatsby's Image CDN takes `fit: CONTAIN`, but crops all the same. */
const PADDING_ARGUMENT = /^resizingBehavior=pad$/i
/** With only a width, a picture keeps its own shape. So it does with imgix's `ar`, which needs `fit=crop`. */
const SHAPE = /^(h[_=]|ar_|height=|aspectRatio=)/

function listCloudinaryParameters({ transformations, chained }: Args): string[] {
  const steps = [transformations, chained].flat().filter((step) => typeof step === "string")
  return steps.flatMap((step) => step.split(/[,/]/)).filter(Boolean)
}

/** Gives `name=value` for each entry that is set. */
function listPairs(record: unknown): string[] {
  return Object.entries(isRecord(record) ? record : {})
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([name, value]) => `${name}=${isRecord(value) ? "" : String(value)}`)
}

/** Why the shadow would not suit the picture that these arguments of `gatsbyImageData` give, if it would not. */
export function explainUnfollowedEffect(args: Args): string | undefined {
  const cloudinary = listCloudinaryParameters(args)
  const imgix = listPairs(args.imgixParams)
  const own = listPairs(args)

  const padding =
    [...cloudinary, ...imgix].find((each) => PADDING_PARAMETER.test(each)) ??
    own.find((each) => PADDING_ARGUMENT.test(each))
  if (padding && [...cloudinary, ...imgix, ...own].some((each) => SHAPE.test(each)))
    return `the CMS pads it by ${padding}, and a shadow would surround the empty bars`

  const [effect] = [
    ...cloudinary.filter((each) => !HARMLESS_CLOUDINARY.test(each)),
    ...imgix.filter((each) => !HARMLESS_IMGIX.test(each)),
    // Contentful cuts the corners off.
    ...(args.cornerRadius ? ["cornerRadius"] : []),
  ]
  return effect && `the CMS changes it by ${effect}, which the shadow cannot follow`
}
