import type { NodePluginArgs } from "gatsby"
import { entriesOf } from "../../internals/plugins"
import { PLUGIN } from "../../settings/options"
import { HOST_NAMES, HOSTS, REMARK, remarkLists } from "../../settings/remark-entries"

/** These make the elements that get the shadow. */
const GOES_AFTER = ["gatsby-remark-images", "gatsby-remark-copy-linked-files"]

function example(host: keyof typeof HOSTS, before: string[]): string {
  const list = [...before, REMARK].map((name) => `"${name}"`).join(", ")
  return `  { resolve: "${host}", options: { ${HOSTS[host]}: [${list}] } }`
}

function misplacement(api: NodePluginArgs): string | undefined {
  const lists = HOST_NAMES.flatMap((host) =>
    remarkLists(api, host).map((list) => ({ host, names: list.map(({ name }) => name) })),
  )
  const ours = lists.filter(({ names }) => names.includes(REMARK))
  if (!ours.length) {
    const examples = HOST_NAMES.map((host) => example(host, ["gatsby-remark-images"]))
    return `belongs in the list of remark plugins. In gatsby-config, write one of\n\n${examples.join("\n")}`
  }
  for (const { host, names } of ours) {
    const late = names.slice(names.indexOf(REMARK)).find((name) => GOES_AFTER.includes(name))
    const others = names.filter((name) => name !== REMARK)
    if (late)
      return `must come after ${late}. In gatsby-config, put it last:\n\n${example(host, others)}`
  }
  const nested = lists.flatMap(({ names }) => names.filter((name) => name === PLUGIN))
  if (entriesOf(api, PLUGIN).length === nested.length) {
    return `needs the main plugin too. In gatsby-config, add "${PLUGIN}" to the site's own plugins.`
  }
  return undefined
}

/** The remark entry's own hook, which runs even where the main plugin is missing. */
export function onPreInit(api: NodePluginArgs): void {
  const problem = misplacement(api)
  if (problem) api.reporter.panic(`${REMARK} ${problem}`)
}
