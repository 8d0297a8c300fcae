import type { FITS, FOCUSES } from "../../shadow/display/rules"
import type { CHOICES } from "../../shadow/option-rules"

/** Takes a description for each of the choices, so that the compiler notices a missing one. */
function defineEnum<Choices extends readonly string[]>(
  name: string,
  descriptions: Record<Choices[number], string>,
): string {
  const values = Object.entries(descriptions).map(
    ([value, description]) => `"${description}" ${value.toUpperCase()}`,
  )
  return `enum SmoothShadow${name} { ${values.join(" ")} }`
}

export const enumDefinitions = [
  defineEnum<typeof CHOICES.source>("Source", {
    dominant: "The colour of Gatsby's DOMINANT_COLOR placeholder. It is grey for many photos.",
    overall:
      "A deep shade of the colour that covers much of the picture, or a dim glow on a dark page. It suits most photos.",
    vibrant: "The colour that stands out most. It is grey for a black-and-white picture.",
    ambient: "Each side glows in the colour of the picture beside it.",
  }),
  defineEnum<typeof CHOICES.tone>("Tone", {
    auto: "Darkens or lightens the colour, so that the shadow shows on the page.",
    none: "Uses the colour as it is.",
  }),
  defineEnum<typeof CHOICES.kind>("Kind", {
    auto: "Uses filter for a picture with a transparent background, and boxShadow for any other.",
    box: "Always uses boxShadow, which surrounds the picture's rectangle.",
    drop: "Always uses filter, which follows the picture's outline.",
  }),
  defineEnum<typeof FITS>("Fit", {
    cover: "Crops the picture to fill the size.",
    contain: "Shows the whole picture, with bars where it does not fill the size.",
    fill: "Stretches the picture to the size.",
    inside: "Keeps the picture's shape, as large as fits inside the size.",
    outside: "Keeps the picture's shape, as small as covers the size.",
  }),
  defineEnum<typeof FOCUSES>("CropFocus", {
    center: "Keeps the middle.",
    north: "Keeps the top.",
    east: "Keeps the right side.",
    south: "Keeps the bottom.",
    west: "Keeps the left side.",
    northeast: "Keeps the top right corner.",
    southeast: "Keeps the bottom right corner.",
    southwest: "Keeps the bottom left corner.",
    northwest: "Keeps the top left corner.",
    entropy: "Keeps the part with the most detail.",
    attention: "Keeps the part with the most contrast, colour and skin tones.",
  }),
].join("\n")
