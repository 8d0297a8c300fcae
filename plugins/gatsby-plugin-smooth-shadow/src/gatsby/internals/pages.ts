import type { BuildArgs, NodePluginArgs } from "gatsby"

interface State {
  pages: Map<string, { mode: string; componentPath: string; context?: object }>
  /** The text of a query includes the fragments that it uses. */
  components: Map<string, { query?: string }>
  queries: { trackedQueries: Map<string, { dirty: number }> }
}

/** Each query of deferred and server-rendered pages, with the variables that each page offers it. */
export function listDeferredQueries({
  store,
}: NodePluginArgs): Map<string, Record<string, unknown>[]> {
  const { pages, components } = store.getState() as State
  const queries = new Map<string, Record<string, unknown>[]>()
  for (const page of pages.values()) {
    const query = page.mode !== "SSG" && components.get(page.componentPath)?.query
    if (!query) continue
    if (!queries.has(query)) queries.set(query, [])
    queries.get(query)?.push({ ...page, ...page.context })
  }
  return queries
}

/** Runs a query whose resolvers find more in their context. Gatsby copies a query's variables there. */
export function runQueryWithContext(
  { graphql }: BuildArgs,
  query: string,
  variables: object,
  context: object,
): Promise<unknown> {
  return graphql(query, { ...variables, ...context })
}

/** Gatsby's flag for a query whose data has changed. */
const DIRTY_DATA = 0b100

export function runAllQueriesAgain({ store }: NodePluginArgs): void {
  for (const query of (store.getState() as State).queries.trackedQueries.values())
    query.dirty |= DIRTY_DATA
}
