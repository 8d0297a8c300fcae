import { sizeOf } from "../../input/css-size"
import type { Svg } from "./root"

type Box = [x: number, y: number, width: number, height: number]

/** What the drawing shows, in its own units. */
export function viewBoxOf({ attributes }: Svg): Box | undefined {
  const box = (attributes.viewBox ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number)
  if (box.length === 4 && box[2] > 0 && box[3] > 0) return box as Box
  const { width, height } = sizeOf({ ...attributes, style: "" })
  return width && height ? [0, 0, width, height] : undefined
}

/** In px. Without one, a browser draws the SVG as wide as its place allows. */
export function statedWidth(svg: Svg): number | undefined {
  const { width, height } = sizeOf(svg.attributes)
  const box = viewBoxOf(svg)
  return width ?? (height && box && (height * box[2]) / box[3])
}

/**
 * The same drawing, with this longer side. sharp refuses a size that rounds to zero or overflows,
 * and would draw an icon too small to tell what it is.
 */
export function withSide(svg: Svg, side: number): Svg {
  const box = viewBoxOf(svg)
  if (!box) return svg
  const stated = sizeOf(svg.attributes)
  const size = stated.width && stated.height ? [stated.width, stated.height] : box.slice(2)
  const [width, height] = size.map((length) =>
    String(Math.max(1, Math.round((side * length) / Math.max(...size)))),
  )
  const style = `${svg.attributes.style ?? ""};width:${width}px;height:${height}px`
  return { ...svg, attributes: { ...svg.attributes, width, height, style, viewBox: box.join(" ") } }
}
