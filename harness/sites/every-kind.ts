import type { Page } from "playwright-core"
import { createSolidPicture, IMPORTS, waitForAdapting } from "./auto-site"
import { readPaintedShadows } from "../browser/painted-shadows"

// Pages that show one picture in every way that `auto` serves.

export const [RED, BLUE] = ["#c82828", "#2040c0"]

export async function drawPictures(background: string): Promise<Record<string, Buffer>> {
  return {
    "images/a.png": await createSolidPicture(background).png().toBuffer(),
    "images/b.gif": await createSolidPicture(background).gif().toBuffer(),
  }
}

/** Tests add other pictures, and Gatsby keeps no order among them. */
const FILE = 'file(base: { eq: "a.png" })'

export const PAGES = {
  // The pictures stand apart, so that none is a tile.
  "gatsby-browser.js": 'import "./site.css"',
  "site.css": ".gatsby-image-wrapper, p > img { margin: 10px }",
  "images/post.md": "![post](a.png) ![gif](b.gif)",
  "src/pages/mdx.mdx": "![mdx](../../images/a.png)",
  "src/pages/index.js": `${IMPORTS}
    import { Logo } from "../logo"
    export default function Page({ data }) {
      return <>
        <GatsbyImage image={getImage(data.file)} alt="query" /> <Logo />
        <StaticImage src="../../images/a.png" alt="static" /> <p dangerouslySetInnerHTML={{ __html: data.markdownRemark.html }} />
      </>
    }
    export const query = graphql\`{ ${FILE} { childImageSharp { gatsbyImageData } } markdownRemark(fileAbsolutePath: { regex: "/post.md/" }) { html } }\``,
  "src/logo.js": `${IMPORTS}
    export function Logo() {
      const { file } = useStaticQuery(graphql\`{ ${FILE} { childImageSharp { gatsbyImageData(width: 150) } } }\`)
      return <GatsbyImage image={getImage(file)} alt="static query" />
    }`,
  "src/pages/plain.js": `${IMPORTS}
    export default function Page({ data }) { return <GatsbyImage image={getImage(data.file)} alt="alone" smoothShadow={{ preset: "high" }} /> }
    export const query = graphql\`{ ${FILE} { childImageSharp { gatsbyImageData } } }\``,
}

const ALTS = {
  "/plain/": ["alone"],
  "/mdx/": ["mdx"],
  "/": ["query", "static query", "static", "post", "gif"],
}

/** What `readShadows` gives when every picture has this shadow. */
export const everywhere = (shadow: string): Record<string, string> =>
  Object.fromEntries(
    Object.values(ALTS)
      .flat()
      .map((alt) => [alt, shadow]),
  )

export async function readShadows(page: Page, origin: string): Promise<Record<string, string>> {
  const shadows = {}
  await page.goto(`${origin}/mdx/`)
  await page.waitForFunction("window.___navigate")
  await waitForAdapting(page)
  // By client navigation, so that the browser's bundle has to be right too.
  for (const [path, alts] of Object.entries(ALTS)) {
    await page.evaluate(`___navigate("${path}")`)
    for (const alt of alts) await page.locator(`[alt="${alt}"]`).waitFor({ state: "attached" })
    await waitForAdapting(page)
    Object.assign(shadows, await readPaintedShadows(page))
  }
  return shadows
}
