import {
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  useMode as register,
} from "culori/fn"
import type { Color, Hsl, Oklch, Rgb } from "culori"

// culori parses only the spaces it is given. These are the ones that CSS can name.
export const toRgb: (color: Color) => Rgb = register(modeRgb)
export const toHsl: (color: Color) => Hsl = register(modeHsl)
export const toOklch: (color: Color) => Oklch = register(modeOklch)
register(modeOklab)
register(modeHwb)
register(modeLab)
register(modeLch)
register(modeLrgb)
register(modeP3)
register(modeA98)
register(modeProphoto)
register(modeRec2020)
register(modeXyz50)
register(modeXyz65)
