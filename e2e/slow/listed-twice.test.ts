import {
  COLORS,
  PNGS,
  QUERY,
  summarizeImages,
  createTokenFile,
} from "../../harness/sites/changing-site"
import { IMAGE_PLUGINS, createQueryPage, PLUGIN, Site } from "../../harness/sites/site"

const THEME = {
  defaults: { preset: "own", scale: 2 },
  presets: { own: { preset: "card", scale: 5 } },
  tokens: { files: ["tokens.json"] },
}

test("a theme's entry and the site's merge, and a warm build runs no query", async () => {
  const site = await Site.create(
    {
      "images/a.png": PNGS.red,
      "src/pages/index.js": createQueryPage(QUERY),
      "plugins/theme/package.json": { name: "theme" },
      "plugins/theme/gatsby-config.js": `module.exports = ${JSON.stringify({
        plugins: [...IMAGE_PLUGINS, { resolve: PLUGIN, options: THEME }],
      })}`,
      "more.json": { panel: { $type: "shadow", $value: "0 7px 4px #0003" } },
      ...createTokenFile(1),
    },
    {},
    ["theme"],
  )
  expect(await site.build()).not.toMatch(/^warn/m)
  expect(summarizeImages(site.data())).toEqual([`a.png ${COLORS.red} 10`])
  expect(await site.build()).not.toMatch(/run queries in workers.* [1-9]\d*\//)

  site.write({
    "options.json": { defaults: { scale: 3 }, tokens: { files: "more.json" } },
    "src/pages/panel.js": createQueryPage(
      QUERY.replace("smoothShadow", 'smoothShadow(preset: "panel")'),
    ),
  })
  await site.build()
  expect([site.data(), site.data("panel")].flatMap(summarizeImages)).toEqual([
    `a.png ${COLORS.red} 15`,
    `a.png ${COLORS.red} 21`,
  ])
})

test("the remark entry without the main plugin stops a build, and says what to write", async () => {
  const remark = {
    resolve: "gatsby-transformer-remark",
    options: { plugins: [`${PLUGIN}/remark`] },
  }
  const site = await Site.create({
    "gatsby-config.js": `module.exports = ${JSON.stringify({ plugins: [remark] })}`,
  })
  expect(await site.build({}, 1)).toContain(`add "${PLUGIN}" to the site's own plugins`)
})
