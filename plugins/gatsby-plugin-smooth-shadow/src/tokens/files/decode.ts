import JSON5 from "json5"
import { decode } from "whatwg-encoding"
import { checkNesting } from "../../input/limits"

/** A file that is not UTF-8, and has no byte-order mark, decodes to NULs or to replacement characters. */
export function decodeText(bytes: Buffer): string {
  const text = decode(bytes, "UTF-8")
  if (text.includes("\0") || (text.includes("\uFFFD") && !bytes.includes("\uFFFD")))
    throw new Error(
      "the file is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8.",
    )
  return text
}

/** Counts brackets outside strings and comments, so a deep file is refused before it is built. */
function checkDepth(text: string): void {
  let depth = 0
  let closer = ""
  for (let i = 0; i < text.length; i++) {
    const character = text[i]
    if (closer) {
      if (character === "\\" && `"'`.includes(closer)) i++
      else if (text.startsWith(closer, i) || (closer === "\n" && character === "\r")) {
        i += closer.length - 1
        closer = ""
      }
    } else if (character === '"' || character === "'") closer = character
    else if (character === "/") closer = text[++i] === "*" ? "*/" : "\n"
    else if (character === "{" || character === "[") checkNesting(++depth)
    else if (character === "}" || character === "]") depth--
  }
}

export function parseJson(text: string): unknown {
  checkDepth(text)
  try {
    return JSON.parse(text)
  } catch {
    // JSON5 is many times slower, but names the line and column of a mistake.
    return JSON5.parse(text)
  }
}
