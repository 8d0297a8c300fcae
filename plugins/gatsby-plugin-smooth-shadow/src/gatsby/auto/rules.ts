import type { Scope } from "../settings/options"

// Custom properties inherit, so the rules go by the attribute of the element that sets one.
const BOX = '[style*="--smooth-shadow:"]'
const FILTER = '[style*="--smooth-shadow-filter:"]'

/** As heavy as two ids, which beats a theme's selector. With `!important` it would beat an inline style. */
const WEIGHT = ":not(#_#_)"

const POST = ".gatsby-resp-image-wrapper"

/** The outer element of a picture that matches, in it or in its `<img>`, or that lies inside a match. */
function within(list: string): string {
  return `:where(${list},:is(${list}) *,:has(img:is(${list})))`
}

export function rulesFor({ only, except }: Scope): string {
  const scope = (only ? within(only) : "") + (except ? `:not(${within(except)})` : "")
  return [
    // The first layer of a page loses to every other rule, so no filter of the site's is lost.
    `@layer smooth-shadow{${FILTER}${scope}{filter:var(--smooth-shadow-filter)}}`,
    `${FILTER}${scope}${WEIGHT}{box-shadow:none}`,
    `${BOX}${scope}${WEIGHT}{box-shadow:var(--smooth-shadow)}`,
    // The backdrop of a cut-out, whether its shadow is from here or asked for by name.
    `${POST}:is(${FILTER}${scope},[style*="drop-shadow"]:not(${FILTER})) img{box-shadow:none!important}`,
  ].join("")
}
