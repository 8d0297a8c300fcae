import type { GatsbySSR } from "gatsby"
import { createElement, isValidElement } from "react"

/** Defined by webpack while `auto` is on. This hook is given only one entry's options at a time. */
declare const SMOOTH_SHADOW_RULES: string | undefined

/** Also the key of the remark entry's rule, which these take the place of. */
const KEY = "smooth-shadow"

export const onPreRenderHTML: GatsbySSR["onPreRenderHTML"] = (api) => {
  if (typeof SMOOTH_SHADOW_RULES === "undefined") return
  const others = api.getHeadComponents().filter((each) => !isValidElement(each) || each.key !== KEY)
  api.replaceHeadComponents([
    createElement("style", { key: KEY, dangerouslySetInnerHTML: { __html: SMOOTH_SHADOW_RULES } }),
    ...others,
  ])
}
