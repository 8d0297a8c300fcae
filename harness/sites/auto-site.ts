import type { Page } from "playwright-core"
import sharp, { type Sharp } from "sharp"
import {
  BUSY_METHOD,
  SCRIPT_ATTRIBUTE,
} from "../../plugins/gatsby-plugin-smooth-shadow/src/auto/shared/names"
import type { Files } from "../scratch"
import { IMAGE_PLUGINS, Site } from "./site"

export const IMPORTS = `import * as React from "react"
import { graphql, Link, Slice, useStaticQuery } from "gatsby"
import { GatsbyImage, StaticImage, getImage, getImageData, getSrc, withArtDirection } from "gatsby-plugin-image"`

/** A site with Markdown and MDX, which names our plugin nowhere but in its one entry. */
export function createAutoSite(
  files: Files,
  options: object,
  more: (string | object)[] = [],
): Promise<Site> {
  const list = [
    { resolve: "gatsby-remark-images", options: { maxWidth: 200, srcSetBreakpoints: [200] } },
    "gatsby-remark-copy-linked-files",
  ]
  return Site.create({ "static/favicon.ico": "", ...files }, options, [
    ...IMAGE_PLUGINS,
    { resolve: "gatsby-source-filesystem", options: { name: "pages", path: "src/pages" } },
    { resolve: "gatsby-transformer-remark", options: { plugins: list } },
    { resolve: "gatsby-plugin-mdx", options: { gatsbyRemarkPlugins: list } },
    ...more,
  ])
}

/**
 * Runs in a browser, on any window. The script is idle once it has had no work for three frames in a
 * row, since its observers report only with a frame. It also waits for the short transitions of shadows.
 */
export const WAIT_UNTIL_IDLE = `async (page) => {
  const root = page.document.documentElement
  const deadline = Date.now() + 60_000
  for (let frames = 0; frames < 3; ) {
    if (Date.now() > deadline) throw new Error("The script of auto is still busy after a minute.")
    await new Promise((done) => page.requestAnimationFrame(() => page.setTimeout(done)))
    const isBusy = root.${BUSY_METHOD}?.() ?? root.hasAttribute("${SCRIPT_ATTRIBUTE}")
    const isFading = page.document.getAnimations().some(({ transitionProperty, effect }) =>
      /^(box-shadow|filter)$/.test(transitionProperty) && effect.getComputedTiming().endTime < 1000 &&
      effect.target.checkVisibility?.({ contentVisibilityAuto: true }) !== false)
    frames = isBusy || isFading ? 0 : frames + 1
  }
}`

export async function waitForAdapting(page: Page): Promise<void> {
  await page.evaluate(`(${WAIT_UNTIL_IDLE})(window)`)
}

/** A 200 × 150 picture of one colour. */
export function createSolidPicture(background: string): Sharp {
  return sharp({ create: { width: 200, height: 150, channels: 3, background } })
}
