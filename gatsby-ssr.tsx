import type { GatsbySSR } from "gatsby"
import { RESTORE_THEME } from "./src/components/theme-switch"

/**
 * Gatsby stores each scroll position under the key of its history entry, and gives the same key to
 * every address that is opened anew. This gives each its own, before the router reads it.
 */
const SET_KEY = `if (!history.state) history.replaceState({ key: String(Date.now()) }, "")`

export const onRenderBody: GatsbySSR["onRenderBody"] = (api) => {
  api.setHtmlAttributes({ lang: "en" })
  api.setHeadComponents([
    <script key="theme" dangerouslySetInnerHTML={{ __html: RESTORE_THEME }} />,
    <script key="history" dangerouslySetInnerHTML={{ __html: SET_KEY }} />,
  ])
}
