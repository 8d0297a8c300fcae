import { findPicture } from "./find-picture"

const URL = "https://cms.test/a.jpg"
const FILE = { absolutePath: "/a.jpg", extension: "jpg", internal: { contentDigest: "a" } }

/** Lists the sources that would be tried for an asset with this data, in order. */
async function listSources(data) {
  const warnings = []
  const asset = {
    data,
    typeName: "Asset",
    context: { nodeModel: { getNodeById: ({ id }) => (id === "file" ? FILE : null) } },
    has: () => false,
    read: async (field) =>
      data[field] instanceof Error ? Promise.reject(data[field]) : data[field],
  }
  const sources = []
  let image = await findPicture(asset, (text) => warnings.push(text))
  for (; image; image = await image.fallback?.())
    sources.push(image.source.url ?? image.source.path ?? image.source.problem)
  return { sources: Array.from(new Set(sources)), warnings }
}

test.each([
  ["only a URL", { url: URL }, [URL]],
  ["a local file", { url: URL, localFile: "file" }, ["/a.jpg", URL]],
  [
    "a URL template",
    { url: URL, width: 1000, height: 500, placeholderUrl: `${URL}?w=%width%&h=%height%` },
    [`${URL}?w=200&h=100`, URL],
  ],
  ["a tiny placeholder", { url: URL, placeholderUrl: `${URL}?tiny` }, [URL, `${URL}?tiny`]],
  [
    "a file over the size limit",
    { url: URL, filesize: 26e6, placeholderUrl: `${URL}?tiny` },
    [`${URL}?tiny`, URL],
  ],
  [
    "WordPress's sizes",
    {
      sourceUrl: URL,
      mediaDetails: {
        width: 1200,
        height: 400,
        sizes: [
          { width: 900, height: 300, sourceUrl: `${URL}?large` },
          { width: 150, height: 150, sourceUrl: `${URL}?cropped` },
          { width: 90, height: 30, sourceUrl: `${URL}?tiny` },
          { width: 300, height: 100, sourceUrl: `${URL}?medium` },
        ],
      },
    },
    [`${URL}?medium`, URL],
  ],
  ...["u/jane.smith", "image.php"].map((path) => [
    `a URL that ends in ${path}`,
    { url: `https://cms.test/${path}` },
    [`https://cms.test/${path}`],
  ]),
  ["the media type of a PDF", { url: URL, mimeType: "application/pdf" }, []],
  ["the extension of a video", { url: "https://cms.test/a.mp4" }, []],
])("the sources of an asset with %s are tried in order", async (_, data, sources) => {
  expect(await listSources(data)).toEqual({ sources, warnings: [] })
})

test.each([
  [{ url: "https://cms.test/a.heic" }, "sharp cannot read heic"],
  [{ url: "/uploads/a.jpg" }, "their URL is relative"],
])("%j has no source, and a warning says why", async (data, warning) => {
  expect(await listSources(data)).toEqual({
    sources: [],
    warnings: [expect.stringContaining(warning)],
  })
})

test("a resolver's error is not repeated, since it may hold a token", async () => {
  const { sources } = await listSources({ mimeType: new Error("token=secret") })
  expect(sources).toEqual(["its own resolver failed; query its gatsbyImageData or url to see why"])
})
