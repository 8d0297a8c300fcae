import { readFileSync } from "node:fs"
import sharp from "sharp"
import { createThumbnail } from "../image/thumbnail"
import { needsBackdrop, suitsShadow } from "./suits-shadow"

const drawn = (content, width = 1200, height = 800) =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`,
    ),
  )
    .png()
    .toBuffer()
const file = async (path) => readFileSync(path)
const times = (count, draw) => Array.from({ length: count }, (_, i) => draw(i)).join("")

const maskPhoto = async (shape) =>
  sharp("e2e/fixtures/images/navy-and-orange.png")
    .resize(600, 600)
    .ensureAlpha()
    .composite([{ input: await drawn(shape, 600, 600), blend: "dest-in" }])
    .toBuffer()

const windowWith = (blur, opacity, fill = "#f6f6f6", color = "#000") =>
  drawn(`<filter id="f" x="-1" y="-1" width="3" height="3"><feGaussianBlur stdDeviation="${blur}"/></filter>
    <rect x="120" y="${100 + blur}" width="960" height="560" rx="16" fill="${color}" opacity="${opacity}" filter="url(#f)"/>
    <rect x="120" y="100" width="960" height="560" rx="16" fill="${fill}"/>`)

/** Letter-like strokes, since a machine may have no font. */
const writing = (stroke, size, color = "#222") =>
  times(Math.floor(700 / (2 * size)), (row) =>
    times(
      Math.floor(1100 / size),
      (i) =>
        `<path transform="translate(${50 + i * size} ${60 + row * 2 * size}) scale(${size / 10})" d="${["M1 0V10H7", "M7 1H1V9H7M1 5H6", "M1 10L4 0L7 10"][(i + row) % 3]}" fill="none" stroke="${color}" stroke-width="${(10 * stroke) / size}"/>`,
    ),
  )

const LEFT_ALONE = {
  "a window capture": () => file("e2e/fixtures/blog/window.png"),
  "a window with a wide shadow": () => windowWith(36, 0.5),
  "a window with a slight shadow": () => windowWith(12, 0.25),
  "a dark window with a shadow": () => windowWith(24, 0.6, "#1e1e24"),
  "a card with a navy shadow": () => windowWith(24, 0.4, "#fff", "#123070"),
  "a round icon with a shadow": () =>
    drawn(
      '<filter id="f" x="-1" y="-1" width="3" height="3"><feDropShadow dy="14" stdDeviation="14" flood-opacity="0.4"/></filter><circle cx="256" cy="240" r="190" fill="teal" filter="url(#f)"/>',
      512,
      512,
    ),
  "a diagram": () => file("e2e/fixtures/blog/diagram.png"),
  "a paragraph": () => drawn(writing(3, 24)),
  "large white writing": () => drawn(writing(8, 70, "#fff")),
  "a plot": () =>
    drawn(
      `<path d="M60 40V740H1160M60 600${times(50, (i) => `L${80 + i * 21} ${400 + 250 * Math.sin(i / 4)}`)}" fill="none" stroke="#06c" stroke-width="6"/>`,
    ),
  "a graph with small nodes": () =>
    drawn(
      times(
        12,
        (i) =>
          `<path d="M${100 + i * 90} ${150 + (i % 3) * 250}L600 400" stroke="#333" stroke-width="4"/><circle cx="${100 + i * 90}" cy="${150 + (i % 3) * 250}" r="12" fill="#c33"/>`,
      ),
    ),
  "a bold wordmark": () =>
    drawn(
      times(
        5,
        (i) =>
          `<path transform="translate(${60 + i * 230} 50)" d="M150 20H20V180H150M20 100H130" fill="none" stroke="#111" stroke-width="44"/>`,
      ),
      1200,
      300,
    ),
  "a logo with a thin tagline": () =>
    drawn(
      `<circle cx="600" cy="300" r="240" fill="#e33"/><g transform="translate(0 600) scale(1 0.2)">${writing(3, 200)}</g>`,
    ),
  ...Object.fromEntries(
    ["flowchart", "plot", "wordmark"].flatMap((name) =>
      ["png", "webp", "gif", "avif"].map((format) => [
        `${name}.${format}`,
        () => sharp(`e2e/fixtures/blog/${name}.png`).toFormat(format, { effort: 1 }).toBuffer(),
      ]),
    ),
  ),
  "two boxes and an arrow": () =>
    drawn(
      '<path d="M50 300h450v200H50zM700 300h450v200H700z" fill="#9cf"/><path d="M500 400h200l-30-20v40l30-20" stroke="#000" stroke-width="5"/>',
    ),
  "a bottle of smoked glass": () =>
    drawn(
      '<rect x="450" y="200" width="300" height="540" rx="50" fill="#222" opacity="0.55"/><rect x="450" y="380" width="300" height="240" fill="#eee"/><rect x="540" y="80" width="120" height="130" fill="#111"/>',
    ),
  "a translucent box around a solid one": () =>
    drawn(
      '<path d="M100 100h1000v600H100z" fill="#fc0" fill-opacity=".3"/><path d="M300 250h600v300H300z" fill="#06c"/>',
    ),
  "a blank": () => drawn(""),
  "a signature": () =>
    drawn(
      '<path d="M20 120C80 -40 120 240 180 80S300 200 380 60S500 160 580 90" fill="none" stroke="#114" stroke-width="4"/>',
      600,
      200,
    ),
}

const SHADOWED = {
  "a balloon with thin ropes": () => file("src/images/balloon.png"),
  ...Object.fromEntries(
    ["logo-hidden-black.png", "logo-palette.png", "logo.webp", "logo.tiff", "grey-alpha.png"].map(
      (name) => [name, () => file(`e2e/fixtures/images/${name}`)],
    ),
  ),
  "a window without a shadow": () => windowWith(1, 0),
  "a black logo": () =>
    drawn('<path d="M600 60L1000 740H200Z M600 300L760 620H440Z" fill-rule="evenodd"/>'),
  "a ring": () =>
    drawn('<circle cx="600" cy="400" r="320" fill="none" stroke="#111" stroke-width="50"/>'),
  "a round avatar": () => maskPhoto('<circle cx="300" cy="300" r="300"/>'),
  "a photo with round corners": () => maskPhoto('<rect width="600" height="600" rx="40"/>'),
  "a sticker with spikes": () =>
    maskPhoto(
      `<polygon points="${times(48, (i) => [Math.sin, Math.cos].map((way) => 300 + (i % 2 ? 200 : 295) * way((i * Math.PI) / 24)) + " ")}"/>`,
    ),
  "an outlined icon": () =>
    drawn(
      '<path d="M600 100L950 400H850V700H350V400H250Z" fill="#fc3" stroke="#000" stroke-width="20"/>',
    ),
  "a mark of four tiles": () =>
    drawn(
      times(
        4,
        (i) =>
          `<rect x="${280 + (i % 2) * 330}" y="${80 + (i >> 1) * 330}" width="300" height="300" fill="#07d"/>`,
      ),
    ),
  "a car with glass windows": () =>
    drawn(
      '<path d="M100 400h1000v300H100z" fill="#c22"/><path d="M400 280h400v120H400z" fill="#222" opacity="0.55"/>',
    ),
  "a lamp with a bright halo": () => windowWith(30, 0.8, "#fc0", "#fe8"),
  "a small icon": () => drawn('<circle cx="16" cy="16" r="13" fill="#111"/>', 32, 32),
}

test.each([
  ...Object.entries(LEFT_ALONE).map(([name, make]) => [name, false, make]),
  ...Object.entries(SHADOWED).map(([name, make]) => [name, true, make]),
])("%s suits a shadow: %s", async (_, expected, make) => {
  expect(suitsShadow(await createThumbnail(sharp, await make()))).toBe(expected)
})

test.each([
  ["a black mark", true, SHADOWED["a black logo"]],
  ["an icon with a black outline", false, SHADOWED["an outlined icon"]],
  [
    "a black card with round corners",
    false,
    () => drawn('<rect width="1200" height="800" rx="90"/>'),
  ],
])("%s needs its backdrop: %s", async (_, expected, make) => {
  expect(needsBackdrop(await createThumbnail(sharp, await make()))).toBe(expected)
})
