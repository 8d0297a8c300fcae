import { classifyGround, isDark, type Ground } from "./ground"

// The colour and the weight that suit a shadow's place, for `auto` and the field alike. The numbers were tuned by eye.

export interface Setting {
  ground: Ground
  /** Whether the caster is a card with text, and not a picture or a frame that it fills. */
  hasText: boolean
  /** The weight of the site's own shadow, if there is one. */
  siteWeight?: number
}

export interface Paint {
  /** Whether the picture's colour for dark pages applies. */
  isDark: boolean
  /** Whether the shadow only darkens its ground. */
  isBlack: boolean
  /** The factor of its opacity. */
  share: number
}

/** Whether the site has chosen the colour, or the opacity. Neither then follows the place. */
export interface SiteChoices {
  keepsColor: boolean
  keepsWeight: boolean
}

/** Where a coloured shadow would not show well, it is black. Black is darker than a shade, so it has this share of the opacity. */
const BLACK_WEIGHT = 0.6
/** A card is larger than its picture, so its shadow is lighter. */
const CARD_SHARE = 0.7
/** Our share beside the faintest shadow of the site's, and the weight of a shadow that halves that. */
const ADDED_SHARE = 0.6
const HEAVY_SHADOW = 8

export function choosePaint(
  { ground, hasText, siteWeight }: Setting,
  { keepsColor, keepsWeight }: SiteChoices,
): Paint {
  const kind = classifyGround(ground)
  const isBlack = !keepsColor && (!kind || (kind === "near black" && hasText))
  const forGround = isBlack && !kind ? BLACK_WEIGHT : 1
  const forCard = hasText && kind === "pale" ? CARD_SHARE : 1
  const forCaster =
    siteWeight === undefined ? forCard : ADDED_SHARE / (1 + siteWeight / HEAVY_SHADOW)
  return { isDark: isDark(ground), isBlack, share: keepsWeight ? 1 : forGround * forCaster }
}

/** A card's heavier shadow under the pointer is meant to lift it, so on the same ground our share does not fall. */
export function keepShare(paint: Paint, old: Paint): Paint {
  const hasSameGround = paint.isDark === old.isDark && paint.isBlack === old.isBlack
  return hasSameGround && old.share > paint.share ? old : paint
}
