import { blendsIntoPage } from "../../color/blends-into-page"
import { SMALL_PICTURE } from "./thresholds"

/** A low picture that is longer than this is a strip of a screenshot, in px. */
export const MAX_LOGO_LENGTH = 400

/** A shadow on a cut-out that is smaller than this looks like a smudge, in px. */
const MIN_CUTOUT_SIZE = 48

/** Takes the sides of a cut-out. */
export function isIcon(sides: number[]): boolean {
  return Math.max(...sides) < MIN_CUTOUT_SIZE
}

/** Whether an alt text or a file name has the word, as in `acme-logo` or `AcmeLogo`, but not in `catalogo` or `logout`. */
export function saysLogo(text: string): boolean {
  return /((^|[^A-Za-z])(logo|LOGO)|Logo)(?!n|ut|ff)/.test(text)
}

/** A logo is small or is named so, and its whole rim has the colour of the page. A shadow would show the box around it. */
export function isLogo(
  sides: number[],
  rimColor: string | undefined,
  page: string,
  isNamed: boolean | undefined,
  maxLength = MAX_LOGO_LENGTH,
): boolean {
  const isSmall = Math.min(...sides) < SMALL_PICTURE && Math.max(...sides) < maxLength
  return (isSmall || Boolean(isNamed)) && rimColor !== undefined && blendsIntoPage(page, rimColor)
}
