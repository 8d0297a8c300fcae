import fc from "fast-check"
import { parseShadow, type Layer } from "gatsby-plugin-smooth-shadow"
import type { Locator, Page } from "playwright-core"
import { getComputedValues } from "./pages"

export const STAGE = ".stage .picture"

const SETTINGS = fc.record(
  {
    preset: fc.constantFrom("soft", "soft", "smooth", "medium", "elevation-4", "glow"),
    source: fc.constantFrom("overall", "overall", "dominant", "vibrant", "ambient"),
    responsive: fc.constant(true),
    scale: fc.constantFrom(0.5, 1.4),
    strength: fc.constantFrom(0.6, 1.5),
    angle: fc.constantFrom(-45, 20),
    background: fc.constantFrom("#f4efe6", "#3c793e", "#14141a"),
    darkBackground: fc.constant("#14141a"),
  },
  { requiredKeys: [] },
)

/** Seeded settings for the playground, each as the query string of its address. */
export function generateSettings(count: number): string[] {
  const seed = Number(process.env.SEED ?? 1)
  return fc
    .sample(fc.noBias(SETTINGS), { seed, numRuns: count })
    .map((settings) => Object.entries(settings).map(([name, value]) => [name, `${value}`]))
    .map((pairs) => `${new URLSearchParams([["outline", "false"], ...pairs])}`)
}

export function choose(page: Page, name: string): Promise<void> {
  return page.getByRole("radio", { name, exact: true }).check()
}

export function findSlider(page: Page, name: string): Locator {
  return page.getByRole("slider", { name, exact: true })
}

/** The layers of the preview's box shadow. */
export async function readLayers(page: Page): Promise<Layer[]> {
  return parseShadow((await getComputedValues(page, STAGE))[0])
}

/** Chooses a form of the playground's output, and returns its code. */
export async function takeSnippet(page: Page, form: string): Promise<string> {
  await choose(page, form)
  return page.innerText(".output pre")
}
