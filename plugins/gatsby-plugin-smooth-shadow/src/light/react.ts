import { useEffect, useState } from "react"
import { shine, type ShineOptions } from "./index"

/**
 * Gives a `ref` that puts its element under a light. The element is lit afresh when an option or
 * one of `contents` changes, so list there whatever changes its text or its own shadow.
 */
export function useShine(
  { light, ...settings }: ShineOptions,
  contents: readonly unknown[] = [],
): (element: HTMLElement | SVGElement | null) => void {
  const [element, setElement] = useState<HTMLElement | SVGElement | null>(null)
  const key = JSON.stringify(settings)
  useEffect(
    () => (element ? shine(element, { ...settings, light }).destroy : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `key` stands for the settings
    [element, light, key, ...contents],
  )
  return setElement
}
