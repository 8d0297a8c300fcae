import { execSync, spawnSync } from "node:child_process"
import { existsSync } from "node:fs"
import { findChromium } from "../harness/browser/launch"

// Installs what the tests need and the machine lacks, where that takes no password.

/** The Debian package of each command that only the slow tests run. */
const FOR_SLOW_TESTS = {
  "firefox-esr": "firefox-esr",
  WebKitWebDriver: "webkit2gtk-driver",
  "xvfb-run": "xvfb",
  xauth: "xauth",
  "g++": "g++",
}

const canInstall = process.getuid?.() === 0 && existsSync("/etc/debian_version")

function install(packages: string[], otherwise: string): void {
  if (!canInstall) stop(otherwise)
  execSync(`apt-get update && apt-get install -y --no-install-recommends ${packages.join(" ")}`, {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  })
}

function stop(message: string): never {
  console.error(message)
  process.exit(1)
}

try {
  findChromium()
} catch (error) {
  const { message } = error as Error
  if (process.env.CHROMIUM_PATH) stop(message)
  install(["chromium"], message)
}

if (process.argv.includes("--slow")) {
  const missing = Object.entries(FOR_SLOW_TESTS)
    .filter(([command]) => spawnSync("sh", ["-c", `command -v ${command}`]).status !== 0)
    .map(([, name]) => name)
  if (missing.length) install(missing, `The slow tests need Debian's ${missing.join(", ")}.`)
}
