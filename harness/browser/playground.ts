import fc from "fast-check"
import type { Page } from "playwright-core"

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

/** Chooses a form of the playground's output, and returns its code. */
export async function takeSnippet(page: Page, form: string): Promise<string> {
  await page.getByRole("radio", { name: form, exact: true }).check()
  return page.innerText(".output pre")
}
