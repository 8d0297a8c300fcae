import type { Files } from "../scratch"
import { readFixture, createQueryPage, Site } from "./site"

export const COLORS = { red: "#c82828", navy: "#182868" }
export const PNGS = { red: readFixture("one-pixel.png"), navy: readFixture("navy-and-orange.png") }

export const OPTIONS = { defaults: { preset: "card" }, tokens: { files: ["tokens.json"] } }

export const QUERY = `{ allFile(sort: { base: ASC }) {
  nodes { base childImageSharp { smoothShadow { dominantColor layers { y } } } }
} }`

interface Data {
  allFile: {
    nodes: {
      base: string
      childImageSharp: { smoothShadow: { dominantColor: string; layers: { y: number }[] } }
    }[]
  }
}

export function createTokenFile(y: number): { "tokens.json": object } {
  return { "tokens.json": { card: { $type: "shadow", $value: `0 ${y}px 4px #0003` } } }
}

export function createChangingFiles(): Files {
  return {
    "images/a.png": PNGS.red,
    "src/pages/index.js": createQueryPage(QUERY),
    ...createTokenFile(1),
  }
}

/** A site with one red image and one token, to be changed under a running or a warm Gatsby. */
export function createChangingSite(options: object = OPTIONS): Promise<Site> {
  return Site.create(createChangingFiles(), options)
}

/** One line an image: its name, its colour and its shadow's offset. */
export function summarizeImages(data: Data): string[] {
  return data.allFile.nodes.map(({ base, childImageSharp: { smoothShadow } }) =>
    [base, smoothShadow.dominantColor, smoothShadow.layers[0].y].join(" "),
  )
}
