import {
  getArgumentValues,
  getNamedType,
  isObjectType,
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type SelectionNode,
} from "gatsby/graphql"
import { collectFields } from "./collect-fields"

// GraphQL does not give a resolver the fields beside it, so these functions find them in the query.

export const IMAGE_DATA_FIELDS = ["gatsbyImageData", "gatsbyImage"]

/** A File, and an image of Sanity, have their image data one level down. */
const IMAGE_HOLDERS = ["childImageSharp", "childrenImageSharp", "asset"]

type Selections = readonly SelectionNode[]

/** A field that a query asks of a type. */
export interface Selected {
  type: GraphQLObjectType
  field: GraphQLField<unknown, unknown>
  node: FieldNode
  args: Record<string, unknown>
}

export type ImageDataCall = Omit<Selected, "node">

export function isRemoteFile(type: GraphQLObjectType): boolean {
  return type.getInterfaces().some(({ name }) => name === "RemoteFile")
}

export interface Sibling extends Selected {
  /** The fields that lead down to it, such as `childImageSharp`. */
  holders: Selected[]
}

function listSubselections(fields: FieldNode[]): Selections {
  return fields.flatMap(({ selectionSet }) => selectionSet?.selections ?? [])
}

/** All that the query selects of the object at this path. */
function findSelections(
  info: GraphQLResolveInfo,
  path: GraphQLResolveInfo["path"] | undefined,
): Selections {
  if (!path) return info.operation.selectionSet.selections
  const parentSelections = findSelections(info, path.prev)
  const parentType = info.schema.getType(path.typename ?? "")
  // An index into a list has no type, and selects what the list does.
  if (!isObjectType(parentType)) return parentSelections
  const fields = collectFields(info, parentType, parentSelections)
  return listSubselections(fields.filter(({ alias, name }) => (alias ?? name).value === path.key))
}

function listImageData(
  info: GraphQLResolveInfo,
  type: GraphQLObjectType,
  selections: Selections,
  holders: Selected[],
): Sibling[] {
  return collectFields(info, type, selections).flatMap((node) => {
    const name = node.name.value
    if (!IMAGE_DATA_FIELDS.includes(name) && !IMAGE_HOLDERS.includes(name)) return []
    const field = type.getFields()[name]
    const selected = {
      type,
      field,
      node,
      args: getArgumentValues(field, node, info.variableValues),
    }
    if (IMAGE_DATA_FIELDS.includes(name)) return [{ ...selected, holders }]
    const heldType = getNamedType(field.type)
    return isObjectType(heldType)
      ? listImageData(info, heldType, listSubselections([node]), [...holders, selected])
      : []
  })
}

/** Each `gatsbyImageData` or `gatsbyImage` that the query asks for beside the field that is being resolved. */
export function findImageDataSiblings(info: GraphQLResolveInfo): Sibling[] {
  return listImageData(info, info.parentType, findSelections(info, info.path.prev), [])
}
