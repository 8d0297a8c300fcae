/** Its message is in our own words, which hold nothing of the URL. */
export class DownloadFailure extends Error {
  constructor(
    message: string,
    /** Whether this file alone is at fault, or the server is silent, or may do better in a moment. */
    readonly blame: "file" | "silence" | "passing",
    /** The pause that the server asks for, in ms. */
    readonly retryAfter = 0,
  ) {
    super(message)
  }
}

export function blamesHost(error: unknown): boolean {
  return error instanceof DownloadFailure && error.blame !== "file"
}
