import { getNamedType, isEnumType, type GraphQLResolveInfo } from "gatsby/graphql"
import { isRecord } from "../../../input/rules"
import { isRemoteFile } from "../../schema/siblings"
import type { Context } from "../query-context"

/** An object from a CMS, which may or may not be a node. */
export interface Asset {
  data: Record<string, unknown>
  typeName: string
  context: Context
  /** Reads a field through the type's resolver if it has one, and otherwise as a property. */
  read(field: string, args?: Record<string, unknown>, context?: Context): Promise<unknown>
  has(field: string): boolean
  implementsRemoteFile: boolean
}

/** Enums are given by name, since each source plugin has values of its own behind the same names. */
export function toArgumentValue(type: Parameters<typeof getNamedType>[0], given: unknown): unknown {
  const named = getNamedType(type)
  if (!isEnumType(named)) return given
  const getEnumValue = (name: unknown): unknown => named.getValue(String(name))?.value
  return Array.isArray(given)
    ? given.map(getEnumValue).filter((value) => value !== undefined)
    : getEnumValue(given)
}

export function createAsset(source: unknown, context: Context, info: GraphQLResolveInfo): Asset {
  const data = isRecord(source) ? source : {}
  const fields = info.parentType.getFields()
  return {
    data,
    context,
    typeName: info.parentType.name,
    implementsRemoteFile: isRemoteFile(info.parentType),
    has: (field) => field in fields,
    async read(fieldName, given = {}, fieldContext = context) {
      const field = fields[fieldName]
      if (!field?.resolve) return data[fieldName]
      const args = field.args.flatMap(({ name, type, defaultValue }) => {
        const value =
          (name in given ? toArgumentValue(type, given[name]) : undefined) ?? defaultValue
        return value === undefined ? [] : [[name, value]]
      })
      return field.resolve(source, Object.fromEntries(args), fieldContext, {
        ...info,
        fieldName,
        returnType: field.type,
      })
    },
  }
}

export function getPath(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value)
}
