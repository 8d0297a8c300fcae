import { rgba } from "polished"
import { hexToRgb } from "./hex"

const POWERS_OF_TEN = Array.from({ length: 10 }, (_, digits) => 10 ** digits)

/** Rounds to `digits` decimals, 9 at most, and never gives -0. */
export function round(value: number, digits: number): number {
  const unit = POWERS_OF_TEN[digits]
  return Math.round(value * unit) / unit + 0
}

export function writeColor(hex: string, opacity: number, digits = 3): string {
  return rgba(...hexToRgb(hex), round(opacity, digits))
}
