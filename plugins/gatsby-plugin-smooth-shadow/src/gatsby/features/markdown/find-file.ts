import { posix } from "node:path"
import type { Node } from "gatsby"
import { isImageFile } from "../../analysis/image"
import { isOnOtherHost } from "./tree"

/** What gatsby-transformer-remark and gatsby-plugin-mdx pass to a remark plugin. */
export interface Post {
  /** From the entry's options. */
  isAuto?: boolean
  markdownNode?: Node
  files: Node[]
  getNode(id: string): Node | undefined
  /** MDX passes neither of these two, and an excerpt in Markdown format has no `context`. */
  context?: unknown
  getRemarkFileDependency?(filter: object): Promise<Node | null>
}

/** Matches the content digest in the URLs that gatsby-remark-images and gatsby-remark-copy-linked-files write. */
const DIGEST = /\/([\da-f]{32})\//

function findPostFolder(post: Post): string | undefined {
  let node = post.markdownNode
  while (node && typeof node.dir !== "string")
    node = node.parent ? post.getNode(node.parent) : undefined
  return node && String(node.dir)
}

function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}

/** Prefers `getRemarkFileDependency`, which makes Gatsby render the post again when the file changes. */
async function queryFile(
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

async function findFileByUrl(post: Post, url: string): Promise<Node | undefined> {
  const folder = url.startsWith("/")
    ? `${process.cwd().replaceAll("\\", "/")}/static`
    : findPostFolder(post)
  if (!folder) return undefined
  // A server decodes a URL. Gatsby's plugins do not, so a name may hold "%20" or "#" itself.
  const name = url.replace(/[?#].*/s, "")
  for (const each of new Set(url.startsWith("/") ? [decodeUrl(name)] : [url, name])) {
    const path = posix.join(folder, each)
    const file = await queryFile(
      post,
      { absolutePath: { eq: path } },
      (node) => node.absolutePath === path,
    )
    if (file) return file
  }
  return undefined
}

/** Finds a picture's File node, from the URL that the author wrote and the one that other plugins made of it. */
export async function findFile(
  post: Post,
  authoredUrl: string,
  servedUrl: string,
): Promise<Node | undefined> {
  // A relative URL that no plugin has replaced leads nowhere.
  const isServed = servedUrl.startsWith("/") || isOnOtherHost(servedUrl)
  if (isOnOtherHost(authoredUrl) || !isServed) return undefined
  const file = await findFileByUrl(post, authoredUrl)
  const digest = DIGEST.exec(servedUrl)?.[1]
  if (!digest || digest === file?.internal.contentDigest) return file
  // Another plugin has pointed the picture elsewhere, as gatsby-remark-relative-images does.
  const filter = { internal: { contentDigest: { eq: digest } } }
  return (await queryFile(post, filter, (node) => node.internal.contentDigest === digest)) ?? file
}
