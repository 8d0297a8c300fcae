import { useState } from "react"
import { readOwnPicture, type OwnPicture } from "./own-picture"

/** It outlives the page's component, so that it is still there after a visit to another page. */
let kept: OwnPicture | undefined

/** The picture that the visitor has chosen last, and a function that reads another. */
export function useOwnPicture(): [OwnPicture | undefined, (file: File) => Promise<void>] {
  const [own, setOwn] = useState(kept)

  async function open(file: File): Promise<void> {
    const picture = await readOwnPicture(file)
    if (kept) URL.revokeObjectURL(kept.url)
    kept = picture
    setOwn(picture)
  }

  return [own, open]
}
