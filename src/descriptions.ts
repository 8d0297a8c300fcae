/** Alt text by file name. A picture without one is described by its name. */
export const descriptions: Record<string, string | undefined> = {
  "aurora.jpg": "Green and violet northern lights over dark pines",
  "balloon.png": "A red and cream hot-air balloon, cut out",
  "citrus.jpg": "Slices of orange and grapefruit on yellow",
  "dunes.jpg": "Orange dunes under a low white sun",
  "lagoon.jpg": "A rowing boat on turquoise water, from above",
  "mist.jpg": "Pale lilac mountains in morning mist",
  "neon.jpg": "A city skyline against a pink sun at night",
  "pines.jpg": "Ridges of green pines fading into haze",
  "prism.jpg": "Glass beads on a wash of teal, amber, pink and violet",
  "teapot.jpg": "A teal teapot on white",
}
