import type { NodePluginArgs } from "gatsby"
import { listEntries } from "../../internals/plugins"
import { PLUGIN } from "../../settings/options"
import {
  MARKDOWN_PLUGINS,
  REMARK_LIST_OPTIONS,
  REMARK,
  listRemarkPlugins,
} from "../../settings/remark-entries"

/** These plugins create the elements that get the shadow, so ours must come after them. */
const EARLIER_PLUGINS = ["gatsby-remark-images", "gatsby-remark-copy-linked-files"]

function formatExample(markdownPlugin: keyof typeof REMARK_LIST_OPTIONS, before: string[]): string {
  const list = [...before, REMARK].map((name) => `"${name}"`).join(", ")
  return `  { resolve: "${markdownPlugin}", options: { ${REMARK_LIST_OPTIONS[markdownPlugin]}: [${list}] } }`
}

function findMisplacement(api: NodePluginArgs): string | undefined {
  const lists = MARKDOWN_PLUGINS.flatMap((markdownPlugin) =>
    listRemarkPlugins(api, markdownPlugin).map((list) => ({
      markdownPlugin,
      names: list.map(({ name }) => name),
    })),
  )
  const ours = lists.filter(({ names }) => names.includes(REMARK))
  if (!ours.length) {
    const examples = MARKDOWN_PLUGINS.map((markdownPlugin) =>
      formatExample(markdownPlugin, ["gatsby-remark-images"]),
    )
    return `belongs in the list of remark plugins. In gatsby-config, write one of\n\n${examples.join("\n")}`
  }
  for (const { markdownPlugin, names } of ours) {
    const late = names.slice(names.indexOf(REMARK)).find((name) => EARLIER_PLUGINS.includes(name))
    const others = names.filter((name) => name !== REMARK)
    if (late)
      return `must come after ${late}. In gatsby-config, put it last:\n\n${formatExample(markdownPlugin, others)}`
  }
  const nested = lists.flatMap(({ names }) => names.filter((name) => name === PLUGIN))
  if (listEntries(api, PLUGIN).length === nested.length) {
    return `needs the main plugin too. In gatsby-config, add "${PLUGIN}" to the site's own plugins.`
  }
  return undefined
}

/** The remark entry's own hook, which runs even where the main plugin is missing. */
export function onPreInit(api: NodePluginArgs): void {
  const problem = findMisplacement(api)
  if (problem) api.reporter.panic(`${REMARK} ${problem}`)
}
