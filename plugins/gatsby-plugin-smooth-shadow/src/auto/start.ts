import { createPlainFilter } from "./plain/watch-plain"
import { PICTURES, SCRIPT_ATTRIBUTE, BUSY_METHOD } from "./shared/names"
import { isBusy } from "./script/tasks"
import { watchPage } from "./script/watch-page"

// The script that places the shadows of `auto`. It joins the site's main bundle.
// On a site that supports old browsers, Babel turns `?.` and the spread of objects into long code and
// helpers. Every visitor downloads this script and the wrapper of `GatsbyImage`, so both do without them.

/** Defined by webpack. */
declare const SMOOTH_SHADOW_SERVES_PLAIN: boolean

/** In development, React warns of attributes that it did not render, so the script waits for hydration. */
function isHydrated(): boolean {
  // React keeps its data in properties of each element that it has taken over, and Preact in `__k` of the root.
  const page = document.getElementById("gatsby-focus-wrapper")
  const root = document.getElementById("___gatsby")
  return Boolean(page && (Object.keys(page).length || (root && "__k" in root)))
}

function start(): void {
  if (process.env.NODE_ENV === "development" && !isHydrated()) return void setTimeout(start, 50)
  try {
    // This throws in a browser that is too old for our selectors.
    document.body.matches(":is(a)")
    watchPage(
      SMOOTH_SHADOW_SERVES_PLAIN
        ? createPlainFilter(() => import("./plain/color-plain"))
        : (picture) => picture.matches(PICTURES),
    )
  } catch {
    // An old browser gets the shadows of the build, and the rest of the bundle still runs.
    document.documentElement.removeAttribute(SCRIPT_ATTRIBUTE)
  }
}

Object.assign(document.documentElement, { [BUSY_METHOD]: isBusy }).toggleAttribute(
  SCRIPT_ATTRIBUTE,
  true,
)
start()

// Without an export, esbuild would wrap this file as CommonJS.
export {}
