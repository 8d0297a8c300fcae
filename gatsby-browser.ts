import type { GatsbyBrowser } from "gatsby"

/** The playground writes its settings to the address, which must not scroll the page. */
export const shouldUpdateScroll: GatsbyBrowser["shouldUpdateScroll"] = ({
  prevRouterProps,
  routerProps,
}) =>
  prevRouterProps?.location.pathname !== routerProps.location.pathname ||
  Boolean(routerProps.location.hash)
