import { cpSync, mkdirSync, realpathSync } from "node:fs"
import { dirname, join } from "node:path"
import { run } from "../process"
import { createScratchFolder } from "../scratch"

export const OLD_SHARP = "0.32.6"

const PLATFORM = `linux-${process.arch === "x64" ? "x64" : "arm64v8"}`
const VENDOR = `vendor/8.14.5/${PLATFORM}`

/**
 * Finishes a sharp 0.32.6 that was installed with `--ignore-scripts`. Its own script would download
 * libvips from outside the registry, so this compiles it against the same libvips from the registry.
 */
export async function compileOldSharp(folder: string, addonApi: string): Promise<void> {
  const parts = createScratchFolder()
  for (const name of [`sharp-libvips-linux-${process.arch}`, "sharp-libvips-dev"]) {
    const tarball = `"$(npm pack --silent --prefer-offline @img/${name}@0.0.1)"`
    await run(`tar xzf ${tarball} --strip-components 1`, parts)
  }
  for (const name of ["lib", "include", "versions.json"]) {
    cpSync(join(parts, name), join(folder, VENDOR, name), { recursive: true })
  }
  mkdirSync(join(folder, "build/Release"), { recursive: true })

  const nodeHeaders = join(dirname(realpathSync(process.execPath)), "../include/node")
  const vips = ["include", "include/glib-2.0", "lib/glib-2.0/include"]
  const headers = [nodeHeaders, addonApi, ...vips.map((path) => `${VENDOR}/${path}`)]
  const command = [
    "g++ -shared -fPIC -std=c++17 -O0 -w -DNAPI_VERSION=7",
    "-DNODE_ADDON_API_DISABLE_DEPRECATED -DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS",
    ...headers.map((path) => `-I'${path}'`),
    `src/*.cc -L${VENDOR}/lib -l:libvips-cpp.so.42`,
    `-Wl,--disable-new-dtags -Wl,-rpath='$ORIGIN/../../${VENDOR}/lib'`,
    `-o build/Release/sharp-${PLATFORM}.node`,
  ]
  await run(command.join(" "), folder)
}
