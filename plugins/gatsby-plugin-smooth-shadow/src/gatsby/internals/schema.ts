import type { NodePluginArgs } from "gatsby"
import type { GraphQLSchema } from "gatsby/graphql"

interface State {
  schema: GraphQLSchema
  schemaCustomization: {
    thirdPartySchemas: GraphQLSchema[]
    types: {
      plugin?: { name: string }
      typeOrTypeDef: { config?: { name?: string; fields?: Record<string, { resolve?: unknown }> } }
    }[]
  }
}

export function finishedSchema({ store }: NodePluginArgs): GraphQLSchema {
  return (store.getState() as State).schema
}

/** Calls `work` as Gatsby finishes the schema that it is building, before any query sees it. */
export function withFinishedSchema(
  { emitter }: NodePluginArgs,
  work: (schema: GraphQLSchema) => void,
): void {
  emitter.on("SET_SCHEMA", function listener({ payload }: { payload: GraphQLSchema }) {
    emitter.off("SET_SCHEMA", listener)
    work(payload)
  })
}

/** From the type's definition, since in a query worker the schema does not say whose a field is. */
export function gatsbysImageResolver({ store }: NodePluginArgs): unknown {
  const own = (store.getState() as State).schemaCustomization.types.filter(
    ({ plugin, typeOrTypeDef }) =>
      plugin?.name === "gatsby-transformer-sharp" && typeOrTypeDef.config?.name === "ImageSharp",
  )
  return own.at(-1)?.typeOrTypeDef.config?.fields?.gatsbyImageData?.resolve
}

/** Whether a type is that of another schema, such as gatsby-source-graphql adds. */
export function isThirdParty({ store }: NodePluginArgs, typeName: string): boolean {
  const { thirdPartySchemas } = (store.getState() as State).schemaCustomization
  return thirdPartySchemas.some((schema) => schema.getType(typeName))
}
