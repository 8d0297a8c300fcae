import type { GatsbySSR } from "gatsby"
import { RESTORE_THEME } from "./src/components/theme-switch"

export const onRenderBody: GatsbySSR["onRenderBody"] = (api) => {
  api.setHtmlAttributes({ lang: "en" })
  api.setHeadComponents([
    <script key="theme" dangerouslySetInnerHTML={{ __html: RESTORE_THEME }} />,
  ])
}
