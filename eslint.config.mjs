import js from "@eslint/js"
import reactHooks from "eslint-plugin-react-hooks"
import globals from "globals"
import typescript from "typescript-eslint"

const source = "plugins/*/src"

/** Imports point toward the pure folders, never out of them. */
function forbid(files, group, message) {
  return {
    files,
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
  }
}

const NOT_IN_BROWSERS = ["node:*", "sharp", "gatsby*", "**/gatsby/*", "**/image/*", "**/tokens/*"]

/** The layers of `src/gatsby`. Each imports only from later rows, and from its own. */
const LAYERS = [
  ["auto-setup", "deferred", "token-output"],
  ["features"],
  ["webpack"],
  ["shadows"],
  ["shown"],
  ["analysis", "schema"],
  ["settings"],
  ["internals"],
]

/** The folders of `src/auto`, and the others that each may import from. */
const AUTO_IMPORTS = {
  log: ["plain", "script", "shared"],
  plain: ["script", "shared"],
  script: ["shared"],
  style: ["shared"],
  shared: [],
}

/** The build takes nothing from the folders that run in the page. */
const PAGE_ONLY = ["start", "log", "plain", "script"].map((name) => `**/auto/${name}`)

const INTERNALS = [
  "MemberExpression[property.name=/^(store|emitter|gatsby_executing_command)$/]",
  "ObjectPattern > Property[key.name=/^(store|emitter)$/]",
  "Literal[value=/^(\\.cache|__(imageData|error)$)/]",
  "Property[key.name=createdFrom]",
  "MemberExpression[property.name=/^(graphql|EntryPlugin)$/]",
]

export default typescript.config(
  { ignores: ["**/dist", ".cache", ".sites", "public", "src/gatsby-types.d.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  reactHooks.configs["recommended-latest"],
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["**/*.{js,cjs}"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  forbid(
    [`${source}/{image,tokens}/**`],
    ["gatsby*", "**/gatsby/*"],
    "Only src/gatsby knows Gatsby.",
  ),
  forbid(
    [`${source}/{pixels,css,light,auto,develop}/**`, `${source}/style.ts`],
    NOT_IN_BROWSERS,
    "This folder runs in browsers.",
  ),
  Object.entries(AUTO_IMPORTS).map(([folder, allowed]) =>
    forbid(
      [`${source}/auto/${folder}/**`],
      [
        ...NOT_IN_BROWSERS,
        ...["start", ...Object.keys(AUTO_IMPORTS)]
          .filter((name) => name !== folder && !allowed.includes(name))
          .map((name) => `../**/${name}`),
      ],
      "Imports in src/auto run one way, and it knows neither Node nor Gatsby.",
    ),
  ),
  forbid(
    [`${source}/{input,color,shadow}/**`],
    [...NOT_IN_BROWSERS, "**/pixels/*"],
    "This folder runs in browsers, and knows no pixels.",
  ),
  LAYERS.map((row, index) =>
    forbid(
      row.flatMap((name) => [`${source}/gatsby/${name}/**`, `${source}/gatsby/${name}.ts`]),
      [...["hooks", ...LAYERS.slice(0, index).flat()].map((name) => `../**/${name}`), ...PAGE_ONLY],
      "Imports in src/gatsby run one way.",
    ),
  ),
  {
    files: [`${source}/gatsby/**`],
    ignores: ["**/internals/**", "**/*.test.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...INTERNALS.map((selector) => ({
          selector,
          message: "Only src/gatsby/internals may use the undocumented parts of Gatsby.",
        })),
      ],
    },
  },
)
