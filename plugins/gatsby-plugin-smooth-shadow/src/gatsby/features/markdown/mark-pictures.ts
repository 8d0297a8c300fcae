import { readTagSize, type PostLayout } from "../../shown/post"
import { findFile, type Post } from "./find-file"
import { hasMarker, encodeMarker } from "./marker"
import { readShadowParam } from "./shadow-param"
import { findImageTags, replaceTags, setAttribute, type Tag } from "./tags"
import { isImage, flattenTree, findUrlNode, type TreeNode, type AuthoredImage } from "./tree"

async function createMarker(
  post: Post,
  servedUrl: string,
  authored?: AuthoredImage,
  layout?: PostLayout,
): Promise<string | undefined> {
  const preset = authored?.shadowParam
  // The script of `auto` would take a bare `<img>` for a plain picture. It leaves wrappers to the build.
  if (preset === "none")
    return layout?.isProcessed ? undefined : encodeMarker({ file: "", isAuto: true })
  const url = authored?.url ?? servedUrl
  const file = await findFile(post, url, servedUrl)
  const isAuto = (post.isAuto && preset === undefined) || undefined
  if (file) return encodeMarker({ file: file.id, preset, isAuto, ...layout })
  // The warning is given when the marker is filled, so that a cached post gives it too.
  const ignored = preset ?? readShadowParam(url)
  return ignored && ignored !== "none"
    ? encodeMarker({ file: "", preset: ignored, url: url.replace(/[?#].*/s, "") })
    : undefined
}

/** A later declaration wins. */
function joinStyles(...styles: (string | undefined)[]): string {
  return styles
    .map((style = "") => style.replace(/[\s;]+$/, ""))
    .filter(Boolean)
    .join(";")
}

async function markHtml(post: Post, html: string, authored: AuthoredImage[]): Promise<string> {
  const marked: Tag[] = []
  for (const [index, { image, wrapper }] of findImageTags(html).entries()) {
    const tag = wrapper ?? image
    const { style = "" } = tag.attributes
    const layout = { ...readTagSize(tag.attributes), isProcessed: wrapper && true }
    const marker =
      !hasMarker(style) &&
      (await createMarker(post, image.attributes.src ?? "", authored[index], layout))
    // An author's style on one picture beats the shadow. The shadow beats `wrapperStyle`, which applies to all.
    if (marker)
      marked.push(
        setAttribute(tag, "style", wrapper ? joinStyles(style, marker) : joinStyles(marker, style)),
      )
  }
  return replaceTags(html, marked)
}

/** Puts a marker in the style of each local picture of a post. */
export async function markPictures(post: Post, tree: TreeNode): Promise<void> {
  const nodes = flattenTree(tree)
  // A heading's HTML becomes its anchor and its line in the table of contents, which must not change.
  const inHeadings = new Set(
    nodes.filter(({ type }) => type === "heading").flatMap((node) => flattenTree(node)),
  )
  for (const node of nodes.filter((each) => !inHeadings.has(each))) {
    const authored = node.data?.smoothShadow ?? []
    if (node.type === "html" && node.value) node.value = await markHtml(post, node.value, authored)
    if (!isImage(node)) continue

    const { style = "" } = node.data?.hProperties ?? {}
    const marker =
      !hasMarker(style) &&
      (await createMarker(post, findUrlNode(node, nodes)?.url ?? "", authored[0]))
    if (marker)
      node.data = {
        ...node.data,
        hProperties: { ...node.data?.hProperties, style: joinStyles(marker, style) },
      }
  }
}
