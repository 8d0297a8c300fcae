/** A picture whose short side is under this is a logo, an avatar or a thumbnail. In px. */
export const SMALL_PICTURE = 120
