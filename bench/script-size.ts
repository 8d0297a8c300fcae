import { gzipSync } from "node:zlib"
import { IMPORTS } from "../harness/sites/auto-site"
import { readDemoPicture, Site } from "../harness/sites/site"
import { countScriptBytes } from "./paired-builds"
import { startTable } from "./report"

const PAGE = `${IMPORTS}
export default function Page({ data }) {
  return <GatsbyImage image={getImage(data.imageSharp)} alt="" />
}
export const query = graphql\`{ imageSharp { gatsbyImageData(width: 200) } }\``

export async function benchScriptSize(): Promise<void> {
  const site = await Site.create({
    "src/pages/index.js": PAGE,
    "images/dunes.jpg": readDemoPicture("dunes.jpg"),
  })
  const row = startTable(
    "Script that auto adds, gzipped",
    "auto",
    "To the main bundle",
    "In a chunk",
  )
  let without: number[] | undefined
  for (const auto of [false, { adapt: false }, { plain: false }, true]) {
    site.write({ "options.json": { auto } })
    await site.start("rm -rf public/*.js .cache/webpack").done
    await site.build()
    const main = countScriptBytes(site, gzipSync, /^(app|webpack-runtime|commons)-/)
    const chunks = countScriptBytes(site, gzipSync) - main
    without ??= [main, chunks]
    row(JSON.stringify(auto), main - without[0], chunks - without[1])
  }
}
