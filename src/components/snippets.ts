import type { ShadowOptions } from "gatsby-plugin-smooth-shadow"

// Every snippet works when it is pasted into the README's site, which has its pictures in src/images.
// It names the preset, the source and `responsive`, so that the site's own `defaults` do not change it.

const ENUMS = ["source", "tone", "kind"]

/** Without it, a shadow never takes its dark form. */
export const SCHEME_RULE = ":root { color-scheme: light dark; }"

/** The comment that goes above an option, if it needs one. `sign` starts a comment in the snippet's language. */
function explain(name: string, sign: string): string[] {
  return name === "darkBackground"
    ? [`${sign} Dark mode needs this in your CSS:`, `${sign} ${SCHEME_RULE}`]
    : []
}

function formatValue(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(formatValue).join(", ")}]` : JSON.stringify(value)
}

function formatProperties(options: object, indent: number): string {
  return Object.entries(options)
    .flatMap(([name, value]) => [...explain(name, "//"), `${name}: ${formatValue(value)},`])
    .map((line) => `${" ".repeat(indent)}${line}\n`)
    .join("")
}

/** Whether Gatsby's image plugins process this file. They pass GIFs and SVGs by. */
export function isProcessed(file: string): boolean {
  return /\.(jpe?g|png|webp|avif|tiff?)$/i.test(file)
}

function spellOut(options: ShadowOptions): ShadowOptions {
  const shape = options.css ? {} : { preset: "smooth" }
  const source = options.color ? {} : ({ source: "dominant" } as const)
  return { ...shape, ...source, ...options, responsive: options.responsive ?? false }
}

export function writeQuery(
  file: string,
  cutout: boolean,
  options: ShadowOptions,
  selection = "style { boxShadow filter }",
): string {
  const list = Object.entries(spellOut(options)).flatMap(([name, value]) => [
    ...explain(name, "#"),
    `${name}: ${ENUMS.includes(name) ? String(value).toUpperCase() : formatValue(value)}`,
  ])
  const shadow = ["smoothShadow(", ...list.map((line) => `  ${line}`), ") {", `  ${selection}`, "}"]
  const data = `gatsbyImageData(placeholder: ${cutout ? "NONE" : "DOMINANT_COLOR"})`
  const fields = isProcessed(file)
    ? ["childImageSharp {", ...[data, ...shadow].map((line) => `  ${line}`), "}"]
    : ["publicURL", ...shadow]
  const base = file.split("/").pop()
  return [
    "query {",
    `  file(base: { eq: ${formatValue(base)} }) {`,
    ...fields.map((line) => `    ${line}`),
    "  }",
    "}",
  ].join("\n")
}

/**
 * Posts and `auto` have looks of their own, and all but the field shorten the shadow of a small
 * picture. With the field's defaults written out, they give the field's shadow.
 */
export function addFieldDefaults(options: ShadowOptions): ShadowOptions {
  return { ...spellOut(options), scale: options.scale ?? 1, outline: options.outline ?? false }
}

export function writePluginEntry(key: "auto" | "defaults", options: ShadowOptions): string {
  return `{
  resolve: "gatsby-plugin-smooth-shadow",
  options: {
    ${key}: {
${formatProperties(options, 6)}    },
  },
}`
}

export function writeRemarkEntry(options: ShadowOptions, imageOptions?: object): string {
  const images = imageOptions
    ? `{\n        resolve: "gatsby-remark-images",\n        options: {\n${formatProperties(imageOptions, 10)}        },\n      }`
    : '"gatsby-remark-images"'
  return `// npm install gatsby-transformer-remark gatsby-remark-images gatsby-remark-copy-linked-files
{
  resolve: "gatsby-transformer-remark",
  options: {
    plugins: [
      ${images},
      "gatsby-remark-copy-linked-files",
      {
        resolve: "gatsby-plugin-smooth-shadow/remark",
        options: {
${formatProperties(options, 10)}        },
      },
    ],
  },
}`
}

/** `props` are written as they are, such as `width={64}`. */
export function writeStaticImage(
  file: string,
  options: ShadowOptions,
  props: string[] = [],
): string {
  const lines = [
    `src={${formatValue(`../images/${file}`)}}`,
    'alt="…"',
    ...props,
    `smoothShadow={{\n${formatProperties(spellOut(options), 4)}  }}`,
  ]
  return `<StaticImage\n  ${lines.join("\n  ")}\n/>`
}
