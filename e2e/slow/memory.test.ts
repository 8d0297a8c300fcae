import sharp from "sharp"
import { createChangingSite, summarizeImages } from "../../harness/sites/changing-site"
import { run } from "../../harness/process"

const huge = () =>
  sharp({ create: { width: 12_000, height: 8400, channels: 3, background: "#182868" } })

test("100-megapixel photos are analysed within 1 GB, and in a build that has few files open", async () => {
  const site = await createChangingSite()
  site.write({
    "images/baseline.jpg": await huge().jpeg().toBuffer(),
    "images/progressive.jpg": await huge()
      .jpeg({ progressive: true, chromaSubsampling: "4:4:4" })
      .toBuffer(),
    "images/large.png": await huge().png().toBuffer(),
    "peak.cjs": `require("gatsby-plugin-smooth-shadow/image").analyzeImage(process.argv[2])
      .then(() => console.log(process.resourceUsage().maxRSS / 1024))`,
  })
  for (const name of ["baseline.jpg", "progressive.jpg", "large.png"]) {
    // The pipe makes the shell fork. Otherwise Node would inherit this process's peak memory.
    const megabytes = Number(
      await run(`set -o pipefail; node peak.cjs images/${name} | cat`, site.folder),
    )
    // No output would be read as 0, and Node alone needs more than 20 MB.
    expect(megabytes).toBeGreaterThan(20)
    expect(megabytes).toBeLessThan(1024)
  }

  expect(await site.start("ulimit -n 256; gatsby build").done).toBe(0)
  expect(summarizeImages(site.data()).slice(1)).toEqual(
    ["baseline.jpg", "large.png", "progressive.jpg"].map((name) => `${name} #182868 1`),
  )
})
