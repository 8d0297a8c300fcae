import type { Page } from "playwright-core"
import sharp from "sharp"

interface Shot {
  data: Buffer
  /** Red, green and blue at a position relative to the box's top left corner. */
  at(x: number, y: number): number[]
}

const MARGIN = 280

/** Paints a white 300 × 200 box with the given declarations, and reads the pixels around it. */
export async function paintBox(page: Page, style: string, background = "#fff"): Promise<Shot> {
  const [width, height] = [300 + 2 * MARGIN, 200 + 2 * MARGIN]
  await page.setViewportSize({ width, height })
  await page.setContent(
    `<body style="margin:${MARGIN}px;background:${background};overflow:hidden">
       <div style="width:300px;height:200px;background:#fff;${style}"></div>`,
  )
  const data = await sharp(await page.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer()
  return {
    data,
    at(x, y) {
      const offset = ((y + MARGIN) * width + x + MARGIN) * 3
      return Array.from(data.subarray(offset, offset + 3))
    },
  }
}

export function getMaxDifference({ data: a }: Shot, { data: b }: Shot): number {
  const { abs, max } = Math
  let largest = 0
  for (let i = 0; i < a.length; i++) largest = max(largest, abs(a[i] - b[i]))
  return largest
}
