import type { GatsbySSR } from "gatsby"
import { createElement, isValidElement, type ReactNode } from "react"
import type { HeadAssets } from "./page-assets"

/** Defined by webpack while `auto` is on. These hooks are given only one entry's options at a time. */
declare const SMOOTH_SHADOW_HEAD: HeadAssets | undefined

const RULES_KEY = "smooth-shadow-auto"
const SCRIPT_KEY = "smooth-shadow-hold"
/** The key of the remark entry's rule, which the rules of `auto` include. */
const REMARK_KEY = "smooth-shadow"

function createRawElement(tag: string, key: string, __html: string): ReactNode {
  return createElement(tag, { key, dangerouslySetInnerHTML: { __html } })
}

/** These are added in this early hook so that gatsby-plugin-csp sees them, wherever it is listed. */
export const onRenderBody: GatsbySSR["onRenderBody"] = ({ setHeadComponents }) => {
  if (typeof SMOOTH_SHADOW_HEAD === "undefined") return
  const { rules, inlineScript } = SMOOTH_SHADOW_HEAD
  setHeadComponents([
    createRawElement("style", RULES_KEY, rules),
    ...(inlineScript ? [createRawElement("script", SCRIPT_KEY, inlineScript)] : []),
  ])
}

/**
 * Keeps one copy of each, and puts them first. That makes the cascade layer of the rules the
 * weakest, and spares the script from waiting for the site's stylesheets.
 */
export const onPreRenderHTML: GatsbySSR["onPreRenderHTML"] = (api) => {
  const getKey = (node: ReactNode): string => (isValidElement(node) && node.key) || ""
  const head = api.getHeadComponents()
  const ours = [RULES_KEY, SCRIPT_KEY].flatMap(
    (key) => head.find((node) => getKey(node) === key) ?? [],
  )
  if (!ours.length) return
  const others = head.filter((node) => ![RULES_KEY, SCRIPT_KEY, REMARK_KEY].includes(getKey(node)))
  api.replaceHeadComponents([...ours, ...others])
}
