import sharp from "sharp"
import {
  compareCrops,
  CROPS,
  createCropsPage,
  drawPhonePhoto,
  SCENE,
  findMismatches,
} from "../../harness/sites/crop-truth"
import { servePicture, startHost } from "../../harness/cms/image-host"
import {
  compareShown,
  createShownPages,
  generateLocalCases,
  generateRemoteCases,
  generateSharpDefaults,
  SHOWN_OPTIONS,
} from "../../harness/sites/shown-truth"
import { IMAGE_PLUGINS, Site } from "../../harness/sites/site"

const CASES = Object.values(CROPS).flat()
const scene = () => sharp(Buffer.from(SCENE))

const SEED = Number(process.env.SEED ?? 1)
const NAMES = ["scene.jpg", "small.png", "part-clear.png"]
const CONTAINED = { width: 240, height: 240, transformOptions: { fit: "contain" } }
const STRIP = { layout: "fullWidth", width: 600, height: 150 }

const ORIENTATIONS = [1, 2, 3, 4, 5, 6, 7, 8]

/** The first cases are ones that were once wrong. */
const SHOWN = [
  { name: "small.png", args: { height: 600 } },
  { name: "scene.jpg", args: { width: 200, height: 200, transformOptions: { fit: "outside" } } },
  {
    name: "scene.jpg",
    args: { ...CONTAINED, backgroundColor: "transparent", formats: ["auto", "webp"] },
  },
  { name: "scene.jpg", args: { ...CONTAINED, backgroundColor: "" } },
  { name: "band", isRemote: true, args: STRIP },
  { name: "band", isRemote: true, args: { ...STRIP, fit: "outside" } },
  { name: "band", isRemote: true, args: { width: 600, height: 150, cropFocus: "top" } },
  ...ORIENTATIONS.flatMap((orientation) =>
    [{}, { width: 240 }].map((args) => ({ name: `exif/${orientation}.jpg`, args })),
  ),
  ...generateLocalCases(["exif/6.jpg"], SEED, 10),
  ...generateLocalCases(NAMES, SEED, 40),
  ...generateRemoteCases("band", SEED, 16),
]

const BAND = `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="640">
  <path d="M0 0h640v640H0z" fill="#c82828"/><path d="M0 230h640v180H0z" fill="#2858b8"/></svg>`

const createGatsbyNode = (url) => `
  exports.createSchemaCustomization = ({ actions }) =>
    actions.createTypes("type Remote implements Node & RemoteFile @dontInfer { name: String }")
  exports.sourceNodes = ({ actions }) => actions.createNode({
    id: "band", name: "band", url: "${url}", mimeType: "image/png", filename: "band.png", width: 640, height: 640,
    internal: { type: "Remote", contentDigest: "band" },
  })`

let site, host, images

beforeAll(async () => {
  host = await startHost()
  host.routes["/band.png"] = servePicture(await sharp(Buffer.from(BAND)).png().toBuffer())
  images = {
    "images/scene.jpg": await scene().jpeg({ quality: 95 }).toBuffer(),
    "images/turned.jpg": await scene()
      .withMetadata({ orientation: 3 })
      .jpeg({ quality: 95 })
      .toBuffer(),
    "images/part-clear.png": await scene()
      .extract({ left: 0, top: 0, width: 900, height: 640 })
      .extend({ right: 300, background: "#0000" })
      .png()
      .toBuffer(),
    "images/small.png": await sharp({
      create: { width: 96, height: 64, channels: 3, background: "#e8a828" },
    })
      .png()
      .toBuffer(),
  }
  const phonePhotos = ORIENTATIONS.map(async (orientation) => [
    `images/exif/${orientation}.jpg`,
    await drawPhonePhoto(orientation),
  ])
  site = await Site.create(
    {
      ...images,
      ...Object.fromEntries(await Promise.all(phonePhotos)),
      ...createShownPages(SHOWN),
      "gatsby-node.js": createGatsbyNode(`https://${host.address}/band.png`),
      // The phone's photos are left out, because a field that is not responsive does not follow their crop.
      "src/pages/index.js": createCropsPage(CASES, "{ original: { width: { ne: 480 } } }"),
    },
    SHOWN_OPTIONS,
  )
  await site.build(host.env)
})

afterAll(() => host.close())

async function expectRightShadows(site, cases) {
  const lines = await compareShown(site, cases)
  expect(lines.length).toBeGreaterThan(3 * cases.length)
  expect(lines.filter((line) => !line.endsWith(": right"))).toEqual([])
}

test("the colours are those of the file that Gatsby renders for the same arguments", async () => {
  const comparisons = await compareCrops(site, "index", CASES)
  expect(findMismatches(comparisons)).toEqual([])
  const results = site
    .data()
    .allImageSharp.nodes.flatMap((node) => Object.values(node).filter((each) => each.edges))
  expect(new Set(results.map(({ dominantColor }) => dominantColor)).size).toBeGreaterThan(4)
})

test("the responsive field, auto and StaticImage cast the picture as Gatsby shows it", () =>
  expectRightShadows(site, SHOWN))

test("they follow a theme's defaults of gatsby-plugin-sharp, though the site lists it again", async () => {
  const cases = generateLocalCases(NAMES, SEED + 1, 20)
  const options = { defaults: generateSharpDefaults(SEED) }
  const plugins = [{ resolve: "gatsby-plugin-sharp", options }, ...IMAGE_PLUGINS]
  const other = await Site.create({ ...images, ...createShownPages(cases) }, SHOWN_OPTIONS, plugins)
  await other.build()
  await expectRightShadows(other, cases)
})
