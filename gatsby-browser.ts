import type { GatsbyBrowser } from "gatsby"

/** The playground writes its settings to the address, which must not scroll the page. */
export const shouldUpdateScroll: GatsbyBrowser["shouldUpdateScroll"] = ({
  prevRouterProps,
  routerProps,
}) =>
  prevRouterProps?.location.pathname !== routerProps.location.pathname ||
  Boolean(routerProps.location.hash)

/** Gatsby's loader of pages. */
declare const ___loader: { isPageNotFound(path: string): boolean }

/** After a reload and Back, `gatsby develop` takes a page that it has not loaded for a missing one. */
export const onClientEntry: GatsbyBrowser["onClientEntry"] = () => {
  if (process.env.NODE_ENV !== "development") return
  addEventListener("popstate", () => {
    if (___loader.isPageNotFound(location.pathname + location.search)) location.reload()
  })
}
