import type { Page } from "playwright-core"
import sharp, { type Sharp } from "sharp"
import type { Files } from "./scratch"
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

/** Resolves once the script of `auto` has asked for no animation frame for longer than it waits after a change. */
export async function waitForAdapting(page: Page): Promise<void> {
  await page.evaluate(`new Promise((done) => {
    const request = window.requestAnimationFrame
    let timer
    const restart = () => {
      clearTimeout(timer)
      timer = setTimeout(() => request(() => done((window.requestAnimationFrame = request) && null)), 300)
    }
    window.requestAnimationFrame = (callback) => request((time) => (callback(time), restart()))
    request(restart)
  })`)
}

/** A 200 × 150 picture of one colour. */
export function createSolidPicture(background: string): Sharp {
  return sharp({ create: { width: 200, height: 150, channels: 3, background } })
}
