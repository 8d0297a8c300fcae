import { afterAll, beforeEach } from "@jest/globals"

/** Makes the tests of a file run as if under `gatsby build`. */
export function runAsBuild(): void {
  beforeEach(() => void (process.env.gatsby_executing_command = "build"))
  afterAll(() => void delete process.env.gatsby_executing_command)
}
