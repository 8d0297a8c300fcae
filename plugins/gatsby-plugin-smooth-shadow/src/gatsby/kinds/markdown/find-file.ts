import { posix } from "node:path"
import type { Node } from "gatsby"
import { isImageFile } from "../../analysis/image"
import { isOnOtherHost } from "./tree"

/** What either host gives a remark plugin. */
export interface Post {
  /** From the entry's options. */
  isAuto?: boolean
  markdownNode?: Node
  files: Node[]
  getNode(id: string): Node | undefined
  /** These two are not there for MDX, nor `context` for an excerpt as Markdown. */
  context?: unknown
  getRemarkFileDependency?(filter: object): Promise<Node | null>
}

/** In the URLs that gatsby-remark-images and gatsby-remark-copy-linked-files write. */
const DIGEST = /\/([\da-f]{32})\//

function folderOf(post: Post): string | undefined {
  let node = post.markdownNode
  while (node && typeof node.dir !== "string")
    node = node.parent ? post.getNode(node.parent) : undefined
  return node && String(node.dir)
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}

/** Through the host where it can, which then renders the post again when the file changes. */
async function fileWhere(
  post: Post,
  filter: object,
  matches: (file: Node) => boolean,
): Promise<Node | undefined> {
  const found =
    post.context && post.getRemarkFileDependency
      ? await post.getRemarkFileDependency(filter)
      : post.files.find(matches)
  return found && isImageFile(found) ? found : undefined
}

async function fileAt(post: Post, url: string): Promise<Node | undefined> {
  const folder = url.startsWith("/")
    ? `${process.cwd().replaceAll("\\", "/")}/static`
    : folderOf(post)
  if (!folder) return undefined
  // A server decodes a URL. Gatsby's plugins do not, so a name may hold "%20" or "#" itself.
  const name = url.replace(/[?#].*/s, "")
  for (const each of new Set(url.startsWith("/") ? [decoded(name)] : [url, name])) {
    const path = posix.join(folder, each)
    const file = await fileWhere(
      post,
      { absolutePath: { eq: path } },
      (node) => node.absolutePath === path,
    )
    if (file) return file
  }
  return undefined
}

/** The File of a picture, from its URL as it was written and as it is served. */
export async function findFile(
  post: Post,
  written: string,
  served: string,
): Promise<Node | undefined> {
  // A relative URL that no plugin has replaced leads nowhere.
  const isServed = served.startsWith("/") || isOnOtherHost(served)
  if (isOnOtherHost(written) || !isServed) return undefined
  const file = await fileAt(post, written)
  const digest = DIGEST.exec(served)?.[1]
  if (!digest || digest === file?.internal.contentDigest) return file
  // Another plugin has pointed the picture elsewhere, as gatsby-remark-relative-images does.
  const filter = { internal: { contentDigest: { eq: digest } } }
  return (await fileWhere(post, filter, (node) => node.internal.contentDigest === digest)) ?? file
}
