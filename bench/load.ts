import { run } from "../harness/process"
import { ROOT } from "../harness/scratch"
import { median, startTable } from "./report"

const ROUNDS = 15

/** Gatsby has loaded its own GraphQL before it loads any plugin. */
const SCRIPT = `require("gatsby/graphql")
  const start = performance.now()
  for (const entry of ["gatsby-node.js", "remark"]) require("./plugins/gatsby-plugin-smooth-shadow/" + entry)
  console.log(performance.now() - start)`

export async function benchLoad(): Promise<void> {
  const times: number[] = []
  while (times.length < ROUNDS) times.push(Number(await run(`node -e '${SCRIPT}'`, ROOT)))
  const row = startTable(`Loading the hooks in ${ROUNDS} new processes`, "Median ms", "Most")
  row(median(times).toFixed(0), Math.max(...times).toFixed(0))
}
