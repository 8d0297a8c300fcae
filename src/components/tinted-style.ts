import { border, gradient, hsla, px, shadow } from "gatsby-plugin-smooth-shadow/css"

/** Takes a picture's smoothShadow.vibrantColor. */
export function getTintedStyle(color: string): Record<string, string> {
  const tint = hsla(color)
  const wash = [tint.set({ a: 0.06 }), tint.shift(-50).set({ a: 0.22 })]
  return {
    padding: px(14, 14, 22),
    border: `${border({ color: tint.set({ a: 0.4 }) })}`,
    background: `${gradient({ angle: 160, sections: wash.map((color) => ({ color })) })}`,
    boxShadow: `${shadow({ y: 28, blur: 48, spread: -20, color: tint.set({ a: 0.6 }) })}`,
  }
}
