import { readdir, readFile, stat } from "node:fs/promises"
import { join } from "node:path"
import JSON5 from "json5"
import { messageOf, quote, within } from "../input/errors"
import { checkNesting, MAX_TOKEN_BYTES } from "../input/limits"
import { isRecord } from "../input/rules"

interface TokenFile {
  path: string
  size: number
  modified: number
}

export interface TokenDocument {
  file: string
  root: Record<string, unknown>
}

async function listPath(path: string): Promise<TokenFile[]> {
  const stats = await stat(path).catch((error: unknown) => {
    throw new Error(`Cannot read the token file ${path}: ${messageOf(error)}`)
  })
  if (!stats.isDirectory()) return [{ path, size: stats.size, modified: stats.mtimeMs }]

  const names = (await readdir(path, { withFileTypes: true }))
    .filter((entry) => entry.isDirectory() || /\.(json5?|tokens)$/i.test(entry.name))
    .map((entry) => entry.name)
    .filter((name) => !name.startsWith("."))
  return listFiles(names.sort().map((name) => join(path, name)))
}

/** The files at these paths, in order. A folder stands for its token files, by name. */
export async function listFiles(paths: readonly string[]): Promise<TokenFile[]> {
  const files: TokenFile[] = []
  for (const path of paths) files.push(...(await listPath(path)))
  return files
}

/** JSON starts with ASCII, so where a byte-order mark is missing, a zero byte gives UTF-16 away. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes
  let encoding = "utf-8"
  if (first === 0xfe || first === 0) encoding = "utf-16be"
  else if (first === 0xff || second === 0) encoding = "utf-16le"
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new Error("the file is neither UTF-8 nor UTF-16. Save it as UTF-8.")
  }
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

function parse(text: string): unknown {
  checkDepth(text)
  try {
    return JSON.parse(text)
  } catch {
    // Many times slower, and it names the line and column of a mistake.
    return JSON5.parse(text)
  }
}

export async function readDocuments(paths: readonly string[]): Promise<TokenDocument[]> {
  const files = await listFiles(paths)
  let total = 0
  for (const { path, size } of files) {
    total += size
    if (total > MAX_TOKEN_BYTES) {
      throw new Error(`${path}: the tokens are over the limit of ${MAX_TOKEN_BYTES / 2 ** 20} MB.`)
    }
  }

  const documents: TokenDocument[] = []
  for (const { path } of files) {
    const bytes = await readFile(path)
    const root = within(path, () => parse(decode(bytes)))
    // Tokens Studio keeps a list of themes beside its token files.
    if (path.endsWith("$themes.json")) continue
    if (!isRecord(root)) throw new Error(`${path}: ${quote(root)} is not a group of tokens.`)
    documents.push({ file: path, root })
  }
  return documents
}
