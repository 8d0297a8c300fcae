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
    [`${source}/{input,color,pixels,shadow,css,light}/**`],
    ["node:*", "sharp", "gatsby*", "**/gatsby/*", "**/image/*", "**/tokens/*"],
    "This folder runs in browsers.",
  ),
)
