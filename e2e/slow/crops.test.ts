import sharp from "sharp"
import {
  compareCrops,
  CROPS,
  createCropsPage,
  SCENE,
  findMismatches,
} from "../../harness/sites/crop-truth"
import { Site } from "../../harness/sites/site"

const CASES = Object.values(CROPS).flat()
const scene = () => sharp(Buffer.from(SCENE))

let site

beforeAll(async () => {
  const clearOnTheRight = await scene()
    .extract({ left: 0, top: 0, width: 900, height: 640 })
    .extend({ right: 300, background: "#0000" })
    .png()
    .toBuffer()
  site = await Site.create({
    "images/scene.jpg": await scene().jpeg({ quality: 95 }).toBuffer(),
    "images/turned.jpg": await scene()
      .withMetadata({ orientation: 3 })
      .jpeg({ quality: 95 })
      .toBuffer(),
    "images/part-clear.png": clearOnTheRight,
    "src/pages/index.js": createCropsPage(CASES),
  })
  await site.build()
})

test("the colours are those of the file that Gatsby renders for the same arguments", async () => {
  const comparisons = await compareCrops(site, "index", CASES)
  expect(findMismatches(comparisons)).toEqual([])
  const results = site
    .data()
    .allImageSharp.nodes.flatMap((node) => Object.values(node).filter((each) => each.edges))
  expect(new Set(results.map(({ dominantColor }) => dominantColor)).size).toBeGreaterThan(4)
})
