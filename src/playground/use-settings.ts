import { navigate, type PageProps } from "gatsby"
import { useEffect, useRef, useState } from "react"
import { FIRST_VISIT, fromSearch, toSearch, type Settings } from "./settings"

/** Browsers limit how often a page may change its address, and a slider would hit that limit. */
const URL_DELAY_MS = 250

/** Settings that follow the address, and that are written to it through Gatsby's router. */
export function useSettings({
  search,
}: PageProps["location"]): [Settings, (update: (latest: Settings) => Settings) => void] {
  const [settings, setSettings] = useState(FIRST_VISIT)
  /** A picture that was slow to read arrives long after the render that asked for it. */
  const latest = useRef(settings)
  const timer = useRef<number>()
  /** Addresses that were asked for here. The controls may have moved on by the time that one arrives. */
  const requested = useRef(new Set<string>())

  // The server knows no address, so it is read after hydration.
  useEffect(() => {
    if (requested.current.delete(search)) return
    clearTimeout(timer.current)
    latest.current = fromSearch(search)
    setSettings(latest.current)
  }, [search])
  useEffect(() => () => clearTimeout(timer.current), [])

  function change(update: (latest: Settings) => Settings): void {
    const next = update(latest.current)
    latest.current = next
    setSettings(next)
    clearTimeout(timer.current)
    timer.current = window.setTimeout(() => {
      if (toSearch(next) === window.location.search) return
      requested.current.add(toSearch(next))
      void navigate(`/playground/${toSearch(next)}`, { replace: true })
    }, URL_DELAY_MS)
  }

  return [settings, change]
}
