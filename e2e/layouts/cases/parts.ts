import type { Layout } from "../../../harness/layouts/layout-server"
import { GLOWS, SHADES } from "../../../harness/layouts/shades"

// The pieces of which the cases are made.

export interface Case extends Layout {
  name: string
  /** By alt text. One value stands for every picture. */
  expected: string | Record<string, string>
  /** Runs in the page once it has settled. `expected` is what follows it. */
  change?: string
}

export const NAVY = `box ${SHADES.navy}`
export const FREE = `picture ${NAVY}`
export const SHORT = `${FREE} short`
export const BELOW = `picture below ${SHADES.navy}`
export const CARD = `card ${NAVY}`
export const GLOW = `picture box ${GLOWS.navy}`
export const ADDED = `${CARD} and #808080`
export const BLACK = "picture box #000000"
export const GREY_CARD = "card box #808080"

export const SOFT = "box-shadow: 0 2px 8px gray"
export const HIDDEN = expect.any(String)

/** Each picture gets a number as its alt text. */
export function repeat(count: number, write: (picture: string, index: number) => string): string {
  return Array.from({ length: count }, (_, i) => write(`<Picture alt="${i}" />`, i)).join("")
}

export const inMain = (html: string): string => `<main style="padding: 60px">${html}</main>`
export const A = '<Picture alt="a" />'
export const B = '<Picture alt="b" />'
export const COVER = `<div class="card">${A}<h3>A title</h3></div>`
export const CARD_BOX = ".card { width: 200px } h3 { margin: 0; padding: 16px }"

export const card = (
  name: string,
  rule: string,
  expected: Case["expected"],
  html = COVER,
): Case => ({
  name,
  css: `${CARD_BOX} .card { ${rule} }`,
  html: inMain(html),
  expected,
})

export const sleep = (ms: number): string => `new Promise((done) => setTimeout(done, ${ms}))`
