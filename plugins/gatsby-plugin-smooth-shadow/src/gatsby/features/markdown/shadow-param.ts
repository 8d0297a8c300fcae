import { findImageTags, replaceTags, setAttribute } from "./tags"
import {
  isImage,
  isOnOtherHost,
  flattenTree,
  findUrlNode,
  type TreeNode,
  type AuthoredImage,
} from "./tree"

// Earlier plugins replace a picture's URL, and gatsby-remark-copy-linked-files finds no file for a
// URL with a query. So `?shadow=` is removed while the post is parsed, and the original URL is
// saved on the node.

export function readShadowParam(url: string): string | undefined {
  return new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(url)?.[1]).get("shadow") ?? undefined
}

function splitShadowParam(url: string): AuthoredImage {
  const [, path, query = "", hash = ""] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(url) ?? []
  const shadowParam = readShadowParam(url)
  if (shadowParam === undefined || isOnOtherHost(url)) return { url }
  const rest = query
    .split("&")
    .filter((pair) => !/^shadow(=|$)/.test(pair))
    .join("&")
  return { url: path + (rest && `?${rest}`) + hash, shadowParam }
}

function saveOnNode(node: TreeNode, authored: AuthoredImage[]): void {
  if (authored.length) node.data = { ...node.data, smoothShadow: authored }
}

function readHtml(node: TreeNode, html: string): void {
  const images = findImageTags(html).map(({ image }) => ({
    image,
    authored: splitShadowParam(image.attributes.src ?? ""),
  }))
  const withParam = images.filter(({ authored }) => authored.shadowParam !== undefined)
  node.value = replaceTags(
    html,
    withParam.map(({ image, authored }) => setAttribute(image, "src", authored.url)),
  )
  saveOnNode(
    node,
    images.map(({ authored }) => authored),
  )
}

export function readShadowParams(tree: TreeNode): TreeNode {
  const nodes = flattenTree(tree)
  // Several references may share one definition.
  const read = new Map<TreeNode, AuthoredImage>()
  for (const node of nodes) {
    if (node.type === "html" && node.value) readHtml(node, node.value)
    const holder = isImage(node) && findUrlNode(node, nodes)
    if (!holder || !holder.url) continue
    const authored = read.get(holder) ?? splitShadowParam(holder.url)
    read.set(holder, authored)
    holder.url = authored.url
    saveOnNode(node, [authored])
  }
  return tree
}
