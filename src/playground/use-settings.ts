import { useEffect, useState } from "react"
import { FIRST_VISIT, fromSearch, toSearch, type Settings } from "./settings"

/** Browsers limit how often a page may change its address, and a slider would hit that limit. */
const URL_DELAY_MS = 150

export function useSettings(): [Settings, (settings: Settings) => void] {
  const [settings, setSettings] = useState(FIRST_VISIT)

  // The server knows no URL, so it is read after hydration.
  useEffect(() => setSettings(fromSearch(location.search)), [])
  useEffect(() => {
    if (settings === FIRST_VISIT) return
    const save = (): void => history.replaceState(history.state, "", toSearch(settings))
    const timer = setTimeout(save, URL_DELAY_MS)
    return () => clearTimeout(timer)
  }, [settings])

  return [settings, setSettings]
}
