import type { Node } from "gatsby"
import { isImageFile } from "../../analysis/image"
import type { Context } from "../query-context"

// A type's `gatsbyImageData` may hand its work to gatsby-plugin-sharp, which would publish files. So
// it is called with a context that stops it as soon as it looks up a local image.

export class LocalImageFound {
  constructor(readonly file: Node) {}
}

export function isDryRun(context?: Context): boolean {
  return Boolean(context && "isDryRun" in context)
}

/** Calls a resolver without letting it publish files. Returns its result, or the local image that it looked up. */
export async function dryRun(
  context: Context,
  call: (context: Context) => unknown,
): Promise<unknown> {
  const { nodeModel } = context
  let found: LocalImageFound | undefined
  function stopAtImage(node: Node | null): Node | null {
    const isSharp = node?.internal.type === "ImageSharp"
    // An ImageSharp node stands for the File that is its parent.
    const file = isSharp ? nodeModel.getNodeById({ id: node.parent }) : node
    if (file?.internal.type !== "File" || !isImageFile(file)) return node
    throw (found = new LocalImageFound(file))
  }
  const watched: Context["nodeModel"] = Object.assign(Object.create(nodeModel), {
    getNodeById: (query: { id: string }) => stopAtImage(nodeModel.getNodeById(query)),
    findOne: (query: object) => nodeModel.findOne(query).then(stopAtImage),
  })
  try {
    const value = await call(Object.assign({ ...context, nodeModel: watched }, { isDryRun: true }))
    return found ?? value
  } catch (error) {
    if (found) return found
    throw error
  }
}
