import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, unlinkSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import sharp from "sharp"
import {
  compareCrops,
  createCropsPage,
  SCENE,
  TRIMS,
  findMismatches,
} from "../../harness/sites/crop-truth"
import { DEFER, fetchDeployedData } from "../../harness/sites/deployed"
import { compileOldSharp, OLD_SHARP } from "../../harness/sites/old-sharp"
import { run } from "../../harness/process"
import { ROOT, createScratchFolder, writeFiles } from "../../harness/scratch"
import {
  readDemoPicture,
  readFixture,
  IMAGE_PLUGINS,
  createQueryPage,
  PLUGIN,
  Site,
} from "../../harness/sites/site"
import { getTarball } from "../../harness/sites/tarball"

const { devDependencies, overrides } = JSON.parse(readFileSync("package.json", "utf8"))

let folder, sharpFolder
const nested = (name) => join(folder, "node_modules", name, "node_modules/sharp")

// The first image plugins of Gatsby 5, with their sharp nested as npm leaves an old one.
beforeAll(async () => {
  const dependencies = {
    gatsby: devDependencies.gatsby,
    "gatsby-plugin-image": devDependencies["gatsby-plugin-image"],
    "gatsby-source-filesystem": devDependencies["gatsby-source-filesystem"],
    "gatsby-plugin-sharp": "5.0.0",
    "gatsby-transformer-sharp": "5.0.0",
    react: "18",
    "react-dom": "18",
  }
  const manifest = { private: true, dependencies, overrides: { ...overrides, sharp: OLD_SHARP } }
  folder = createScratchFolder({ "package.json": manifest }, tmpdir())
  await run(`npm install --prefer-offline --ignore-scripts '${getTarball()}'`, folder)

  sharpFolder = nested("gatsby-plugin-sharp")
  mkdirSync(dirname(sharpFolder), { recursive: true })
  renameSync(join(folder, "node_modules/sharp"), sharpFolder)
  for (const name of ["gatsby-transformer-sharp", "gatsby-sharp"]) {
    mkdirSync(dirname(nested(name)), { recursive: true })
    symlinkSync(sharpFolder, nested(name))
  }
  const addonApi = createRequire(join(sharpFolder, "package.json")).resolve("node-addon-api")
  await compileOldSharp(sharpFolder, dirname(addonApi))
}, 1_200_000)

afterAll(() => rmSync(folder, { recursive: true }))

test(`the image tests pass on sharp ${OLD_SHARP}`, async () => {
  const output = await run("npx jest --selectProjects unit --verbose -- src/image/", ROOT, {
    SHARP_FOLDER: sharpFolder,
    KEEP_SITES: "1",
  })
  expect(output).toContain(`the library reads with sharp ${OLD_SHARP}`)
})

test("the field and the library use the sharp that is nested in gatsby-plugin-sharp", async () => {
  const query = (fields) =>
    `{ allFile(sort: { base: ASC }) { nodes { image: childImageSharp { ${fields} } } } }`
  writeFiles(folder, {
    "gatsby-config.js": `module.exports = ${JSON.stringify({ plugins: [...IMAGE_PLUGINS, PLUGIN] })}`,
    "images/a.jpg": readDemoPicture("dunes.jpg"),
    "images/b.png": readFixture("navy-and-orange.png"),
    "src/pages/index.js": createQueryPage(
      query("gatsbyImageData(width: 20) smoothShadow { dominantColor }"),
    ),
    "src/pages/later.js": createQueryPage(query("smoothShadow { dominantColor }"), DEFER),
  })
  const listColors = ({ allFile }) =>
    allFile.nodes.map(({ image }) => image.smoothShadow.dominantColor)
  const colors = ["#f89848", "#182868"]

  expect(await run("node_modules/.bin/gatsby build", folder)).not.toContain(`${PLUGIN}:`)
  const data = new Site(folder).data()
  expect(listColors(data)).toEqual(colors)
  expect(data.allFile.nodes.map(({ image }) => image.gatsbyImageData.backgroundColor)).toEqual(
    colors,
  )

  const script = `require("${PLUGIN}/image").analyzeImage("images/a.jpg").then((a) => console.log(a.dominantColor))`
  expect(await run(`node -e '${script}'`, folder)).toBe(`${colors[0]}\n`)
  expect((await fetchDeployedData(folder, ["images"], ["later"], {})).data.map(listColors)).toEqual(
    [colors],
  )
})

test("a trim gives the colours of the file that Gatsby trims", async () => {
  const matted = sharp(Buffer.from(SCENE))
    .flatten()
    .extend({ top: 200, right: 200, bottom: 200, left: 200, background: "white" })
  rmSync(join(folder, "src/pages/later.js"))
  writeFiles(folder, {
    "images/matted.png": await matted.png().toBuffer(),
    "src/pages/index.js": createCropsPage(TRIMS),
  })
  await run("node_modules/.bin/gatsby build", folder)
  const comparisons = await compareCrops(new Site(folder), "index", TRIMS)
  expect([comparisons.length, findMismatches(comparisons)]).toEqual([2, []])
})

test("with no sharp at all, one error says what to install", async () => {
  unlinkSync(nested("gatsby-sharp"))
  writeFiles(folder, { "gatsby-config.js": `module.exports = { plugins: ["${PLUGIN}"] }` })
  const output = await run("! node_modules/.bin/gatsby build", folder)
  expect(output.match(/Run "npm install sharp"/g)).toHaveLength(1)
  expect(output).toContain("sharp, which reads the images, does not load: Cannot find module")
})
