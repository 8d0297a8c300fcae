import type { Page } from "playwright-core"
import { parseShadow } from "../plugins/gatsby-plugin-smooth-shadow/src"
import type { Files } from "./scratch"
import { IMAGE_PLUGINS, Site } from "./site"

export const IMPORTS = `import * as React from "react"
import { graphql, Link, Slice, useStaticQuery } from "gatsby"
import { GatsbyImage, StaticImage, getImage, getImageData, getSrc, withArtDirection } from "gatsby-plugin-image"`

/** A site with Markdown and MDX, which names our plugin nowhere but in its one entry. */
export function autoSite(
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

function summary(css: string): string {
  if (!/px/.test(css)) return css
  return `${css.startsWith("drop") ? "drop" : "box"} ${parseShadow(css).at(-1)?.color}`
}

/** What the browser paints for each picture, by its alt text: `box #rrggbb`, `drop #rrggbb` or `none`. */
export async function paintedShadows(page: Page): Promise<Record<string, string>> {
  const styles = await page.locator('img[alt]:not([alt=""])').evaluateAll((images) =>
    images.map((image) => {
      const outer = image.closest(".gatsby-image-wrapper, .gatsby-resp-image-wrapper") ?? image
      const { boxShadow, filter } = getComputedStyle(outer)
      return [String(image.getAttribute("alt")), boxShadow, filter]
    }),
  )
  return Object.fromEntries(
    styles.map(([alt, ...values]) => [
      alt,
      values
        .filter((value) => value !== "none")
        .map(summary)
        .join(", ") || "none",
    ]),
  )
}
