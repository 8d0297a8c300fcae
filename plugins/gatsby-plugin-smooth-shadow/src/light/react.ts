import { useMemo } from "react"
import { shine, type Shine, type ShineOptions } from "./index"

/**
 * Gives a `ref` that puts its element under a light. The element is lit afresh when an option or
 * one of `contents` changes, so list there whatever changes its text or its own shadow.
 */
export function useShine(
  { light, ...settings }: ShineOptions,
  contents: readonly unknown[] = [],
): (element: HTMLElement | SVGElement | null) => void {
  // React calls a changed ref in the commit itself, so no frame can draw over its new style first.
  return useMemo(() => {
    let handle: Shine | undefined
    return (element) => {
      handle?.destroy()
      handle = element ? shine(element, { ...settings, light }) : undefined
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the JSON stands for the settings
  }, [light, JSON.stringify(settings), ...contents])
}
