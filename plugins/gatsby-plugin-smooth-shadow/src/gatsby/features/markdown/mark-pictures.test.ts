import { markPictures } from "./mark-pictures"
import { fillMarkers } from "./marker"
import { readShadowParams } from "./shadow-param"

const FILE = { id: "a", absolutePath: "/posts/a.png", extension: "png", internal: {} }
const POST = { markdownNode: { dir: "/posts" }, files: [FILE], isAuto: true }

/** Marks some HTML, with its local URLs replaced as gatsby-remark-copy-linked-files would. */
async function mark(value, parentType = "paragraph") {
  const node = { type: "html", value }
  const tree = readShadowParams({ type: parentType, children: [node] })
  node.value = node.value.replace('"a.png"', '"/static/a.png"')
  await markPictures(POST, tree)
  const pictures = []
  const html = await fillMarkers(node.value, async (picture) => {
    pictures.push(picture)
    return { "box-shadow": "SHADOW" }
  })
  return { html, pictures }
}

test.each([
  ['<img src="a.png">', { isAuto: true }],
  ['<img src="a.png?shadow=high">', { preset: "high" }],
  ['<img src="/b.png?shadow=none">', { file: "", isAuto: true }],
  ['<img src="/b.png?shadow=high">', { file: "", preset: "high", url: "/b.png" }],
  [
    '<img src="https://cdn.test/a.png?key=1&shadow=low">',
    { file: "", preset: "low", url: "https://cdn.test/a.png" },
  ],
  ['<img src="a.png" width="40" height="90">', { isAuto: true, width: 40 }],
  ['<img src="a.png" style="height: 2em">', { isAuto: true, height: 32 }],
  ['<img src="a.png" width="900" style="max-width: 300px">', { isAuto: true, width: 300 }],
])("%s is marked with %j", async (html, picture) => {
  expect((await mark(html)).pictures).toEqual([{ file: "a", ...picture }])
})

test.each([
  ["a picture on another host", '<img src="https://cdn.test/a.png">'],
  ["a picture without a file", '<img src="/b.png">'],
  ["a picture in a heading", '<img src="a.png">', "heading"],
])("%s is not marked", async (_, html, parentType = undefined) => {
  expect((await mark(html, parentType)).pictures).toEqual([])
})

test("the author's style comes after the shadow, so that it wins", async () => {
  expect((await mark('<img src="a.png" style="box-shadow:none">')).html).toBe(
    '<img src="/static/a.png" style="box-shadow:SHADOW;box-shadow:none">',
  )
})
