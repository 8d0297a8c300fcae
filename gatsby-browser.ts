import type { GatsbyBrowser } from "gatsby"

/** The playground writes its settings to the address, which must not scroll the page. */
export const shouldUpdateScroll: GatsbyBrowser["shouldUpdateScroll"] = ({
  prevRouterProps,
  routerProps,
}) => prevRouterProps?.location.pathname !== routerProps.location.pathname

/** Gatsby's loader of pages. */
declare const ___loader: { isPageNotFound(path: string): boolean }

export const onClientEntry: GatsbyBrowser["onClientEntry"] = () => {
  // Gatsby restores the position itself. The browser would scroll while the last page still shows,
  // and Gatsby would remember that as the position of that page.
  history.scrollRestoration = "manual"

  // After a reload and Back, `gatsby develop` takes a page that it has not loaded for a missing one.
  if (process.env.NODE_ENV !== "development") return
  addEventListener("popstate", () => {
    if (___loader.isPageNotFound(location.pathname + location.search)) location.reload()
  })
}
