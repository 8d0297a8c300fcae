import { execFileSync } from "node:child_process"
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { basename, join } from "node:path"
import { build, type BuildOptions, type Plugin } from "esbuild"

const plugin = join(__dirname, "../plugins/gatsby-plugin-smooth-shadow")
const dist = join(plugin, "dist")

const library = {
  index: "index",
  style: "style",
  image: "image/index",
  tokens: "tokens/index",
  "tokens-browser": "tokens/browser",
  css: "css/index",
  light: "light/index",
  react: "light/react",
}
const gatsby = {
  gatsby: "gatsby/index",
  "gatsby-loader": "gatsby/webpack/loader",
  "gatsby-babel": "gatsby/features/static-image/babel-plugin",
  "gatsby-ssr": "gatsby/auto-setup/head",
  remark: "gatsby/features/markdown/remark-plugin",
  "remark-hooks": "gatsby/features/markdown/placement",
  "remark-ssr": "gatsby/features/markdown/clear-backdrop",
}

/** CommonJS has no shared chunks, and a second copy of the light would not hear the first move. */
const oneLight: Plugin = {
  name: "one light",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/index$/ }, ({ importer }) =>
      importer.endsWith("react.ts") ? { path: "./light.js", external: true } : undefined,
    )
  },
}

/** Leaves each source file a module of its own, which a site's bundler drops if none of its exports is used. */
const keepModules: Plugin = {
  name: "keep modules",
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const isFile = existsSync(join(resolveDir, `${path}.ts`))
      return { path: isFile ? `${path}.mjs` : `${path}/index.mjs`, external: true }
    })
  },
}

/** Leaves each `import()` to the site's webpack, which makes a chunk of it. */
const keepChunks: Plugin = {
  name: "keep chunks",
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, kind }) =>
      kind === "dynamic-import" ? { path: `./${basename(path)}.mjs`, external: true } : undefined,
    )
  },
}

/** Gatsby loads the hooks in every process of every build, and most of those never parse anything. */
const LAZY_PACKAGES =
  /^(@csstools\/.+|css-selector-parser|htmlparser2|json5|polished|whatwg-encoding)$/

/** Puts a module of getters in the place of each such package, so that it is loaded at its first use. */
const loadLazily: Plugin = {
  name: "load lazily",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: LAZY_PACKAGES }, ({ path, namespace }) =>
      namespace === "lazy" ? { path, external: true } : { path, namespace: "lazy" },
    )
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => {
      const getters = Object.keys(createRequire(__filename)(path)).map(
        (name) => `get ${name}() { return (loaded ??= require("${path}")).${name} }`,
      )
      return { contents: `let loaded; module.exports = { ${getters.join()} }` }
    })
  },
}

function listLibraryModules(): Record<string, string> {
  const names = readdirSync(join(plugin, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => /(?<!\.test)\.ts$/.test(file) && !/^(gatsby|auto|develop)\b/.test(file))
    .map((file) => file.replace(/\.ts$/, ""))
  return Object.fromEntries(names.map((name) => [`esm/${name}`, name]))
}

async function compile(entries: Record<string, string>, options: BuildOptions): Promise<void> {
  await build({
    entryPoints: Object.entries(entries).map(([out, source]) => ({
      out,
      in: join(plugin, "src", `${source}.ts`),
    })),
    outdir: dist,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "es2020",
    ...options,
    supported: {
      // Up to Gatsby 5.13, webpack cannot resolve `node:fs` in code that a page imports.
      "node-colon-prefix-import": false,
      "node-colon-prefix-require": false,
      ...options.supported,
    },
  })
}

async function main(): Promise<void> {
  rmSync(dist, { recursive: true, force: true })
  await compile(listLibraryModules(), {
    format: "esm",
    outExtension: { ".js": ".mjs" },
    plugins: [keepModules],
  })
  const commonJs: BuildOptions = {
    format: "cjs",
    // culori's tree-shakable entry is ESM only; its CommonJS build has the same exports.
    alias: { "culori/fn": "culori" },
    // Jest, which users run this under, has no import().
    supported: { "dynamic-import": false },
  }
  await compile(library, { ...commonJs, plugins: [oneLight] })
  await compile(gatsby, { ...commonJs, plugins: [loadLazily] })

  // A site's webpack maps the package's name to this file, and the other name to the package.
  await compile(
    {
      "gatsby-image": "gatsby/auto-setup/gatsby-image",
      adapt: "auto/start",
      "log-reasons": "auto/log/log-reasons",
      "report-problems": "develop/report-problems",
      "color-plain": "auto/plain/color-plain",
      "source-colors": "auto/plain/source-colors",
    },
    {
      format: "esm",
      outExtension: { ".js": ".mjs" },
      alias: { "gatsby-plugin-image": "gatsby-plugin-image-original" },
      plugins: [keepChunks],
    },
  )

  // Checking the types would need Gatsby installed, so that is left to `npm run typecheck`.
  execFileSync(
    process.execPath,
    [require.resolve("typescript/bin/tsc"), "-p", plugin, "--noCheck"],
    {
      stdio: "inherit",
    },
  )
  for (const [name, source] of Object.entries(library)) {
    writeFileSync(join(dist, `${name}.mjs`), `export * from "./esm/${source}.mjs"\n`)
    for (const extension of ["d.ts", "d.mts"]) {
      writeFileSync(join(dist, `${name}.${extension}`), `export * from "./types/${source}.js"\n`)
    }
  }
}

void main()
