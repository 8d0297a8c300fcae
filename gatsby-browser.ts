import type { GatsbyBrowser, PageProps } from "gatsby"

/** The router gives each entry of the history a key, which the types of these hooks leave out. */
const getKey = (location: Location | null): string | undefined =>
  (location as PageProps["location"] | null)?.key

/** The address of the link by which the visitor left each entry of the history. */
const exits = new Map<string | undefined, string | undefined>()

export const onPreRouteUpdate: GatsbyBrowser["onPreRouteUpdate"] = ({ prevLocation }) => {
  exits.set(getKey(prevLocation), document.activeElement?.closest("a")?.href)
}

/** The router puts the focus at the top of each page. This moves it back to that link, or to the target of a `#`. */
export const onRouteUpdate: GatsbyBrowser["onRouteUpdate"] = ({ location, prevLocation }) => {
  const exit = Array.from(document.links).find(({ href }) => href === exits.get(getKey(location)))
  const target = exit ?? document.getElementById(location.hash.slice(1))
  const focus = (): void => target?.focus({ preventScroll: true })
  focus()
  // On a new page, the router takes the focus after this hook.
  if (prevLocation && prevLocation.pathname !== location.pathname)
    document
      .getElementById("gatsby-focus-wrapper")
      ?.addEventListener("focus", focus, { once: true })
}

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
