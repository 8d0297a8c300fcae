import { readFileSync } from "node:fs"
import { join } from "node:path"
import { run } from "./process"
import { createScratchFolder } from "./scratch"

/** What to install, and a command that writes the CSS for `page.html` to `out.css`. */
const FRAMEWORKS = {
  "Tailwind 3": ["tailwindcss@3.4", "npx tailwindcss -i 3.css --content page.html -o out.css"],
  "Tailwind 4": ["tailwindcss@4.1 @tailwindcss/cli@4.1", "npx tailwindcss -i 4.css -o out.css"],
  "Bootstrap 5.3": ["bootstrap@5.3", "cp node_modules/bootstrap/dist/css/bootstrap.css out.css"],
  "Bulma 1": ["bulma@1.0", "cp node_modules/bulma/css/bulma.css out.css"],
}

/** Installs the real framework, and gives its CSS for the classes that `markup` uses. */
export async function compileFramework(
  name: keyof typeof FRAMEWORKS,
  markup: string,
): Promise<string> {
  const [packages, command] = FRAMEWORKS[name]
  const folder = createScratchFolder({
    "package.json": {},
    "page.html": markup,
    "3.css": "@tailwind base; @tailwind utilities;",
    "4.css": '@import "tailwindcss" source(none); @source "./page.html";',
  })
  await run(`npm install --prefer-offline --no-audit ${packages} && ${command}`, folder)
  return readFileSync(join(folder, "out.css"), "utf8")
}
