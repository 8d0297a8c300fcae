/** A picture as its author wrote it. */
export interface AuthoredImage {
  url: string
  /** From `?shadow=`. */
  shadowParam?: string
}

/** The parts of a Markdown syntax tree that are the same in the versions that remark and MDX use. */
export interface TreeNode {
  type: string
  url?: string
  identifier?: string
  value?: string
  children?: TreeNode[]
  data?: { hProperties?: { style?: string }; smoothShadow?: AuthoredImage[] }
}

export function flattenTree(tree: TreeNode, found: TreeNode[] = []): TreeNode[] {
  found.push(tree)
  for (const child of tree.children ?? []) flattenTree(child, found)
  return found
}

/** The node that holds an image's URL: itself, or for a reference, its first definition. */
export function findUrlNode(image: TreeNode, nodes: TreeNode[]): TreeNode | undefined {
  if (image.type !== "imageReference") return image
  return nodes.find(
    ({ type, identifier }) => type === "definition" && identifier === image.identifier,
  )
}

export function isImage({ type }: TreeNode): boolean {
  return type === "image" || type === "imageReference"
}

export function isOnOtherHost(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)
}
