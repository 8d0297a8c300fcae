import type { Post } from "./find-file"
import { markPictures } from "./mark-pictures"
import { readShadowParams } from "./shadow-param"
import type { TreeNode } from "./tree"

interface Processor {
  Parser: (...args: unknown[]) => TreeNode
}

/** gatsby-transformer-remark runs a parser plugin's parser, but never its transformer. */
function wrapParser(this: Processor): void {
  const parse = this.Parser
  this.Parser = (...args) => readShadowParams(parse(...args))
}

async function remarkPlugin(
  post: Post & { markdownAST: TreeNode },
  { isAuto }: { isAuto?: boolean } = {},
): Promise<void> {
  // MDX also compiles a file without its node, to look for queries.
  if (post.markdownNode) await markPictures(Object.assign(post, { isAuto }), post.markdownAST)
}

export default Object.assign(remarkPlugin, { setParserPlugins: () => [wrapParser] })
