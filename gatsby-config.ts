import type { GatsbyConfig } from "gatsby"
import { DARK_PAGE, POST_IMAGE_OPTIONS, POST_OPTIONS } from "./src/demo-options"

const config: GatsbyConfig = {
  graphqlTypegen: { generateOnBuild: true, documentSearchPaths: ["./src/**/*.tsx"] },
  jsxRuntime: "automatic",
  plugins: [
    "gatsby-plugin-image",
    { resolve: "gatsby-plugin-sharp", options: { defaults: { quality: 85 } } },
    "gatsby-transformer-sharp",
    { resolve: "gatsby-source-filesystem", options: { name: "images", path: "src/images" } },
    { resolve: "gatsby-source-filesystem", options: { name: "posts", path: "src/posts" } },
    {
      resolve: "gatsby-transformer-remark",
      options: {
        plugins: [
          {
            resolve: "gatsby-remark-images",
            options: POST_IMAGE_OPTIONS,
          },
          "gatsby-remark-copy-linked-files",
          { resolve: "gatsby-plugin-smooth-shadow/remark", options: POST_OPTIONS },
        ],
      },
    },
    {
      resolve: "gatsby-plugin-smooth-shadow",
      options: {
        // The other pages use the field. Without `darkBackground`, `auto` finds dark sections itself.
        auto: { only: ".with-auto", darkBackground: null },
        defaults: { darkBackground: DARK_PAGE },
        presets: {
          outlined: { preset: "elevation-4", dark: { css: "0 0 0 1px rgb(0 0 0 / 0.8)" } },
        },
        tokens: {
          files: ["src/tokens/shadows.json"],
          dark: { files: ["src/tokens/shadows.dark.json"] },
        },
      },
    },
  ],
}

export default config
