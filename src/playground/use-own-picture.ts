import { useEffect, useRef, useState } from "react"
import { readOwnPicture, type OwnPicture } from "./own-picture"

/** It outlives the page's component, so that it is still there after a visit to another page. */
let kept: OwnPicture | undefined

interface OwnPictureState {
  /** The picture that the visitor has chosen last. */
  picture?: OwnPicture
  /** The name of the file that is being read. */
  reading?: string
  problem?: string
  open(file?: File): void
  /** Gives up the file that is being read, and forgets any problem. */
  cancel(): void
}

export function useOwnPicture(onOpen: () => void): OwnPictureState {
  const [status, setStatus] = useState<Pick<OwnPictureState, "reading" | "problem">>({})
  const [picture, setPicture] = useState(kept)
  const awaited = useRef<File>()
  // A picture that arrives after the visitor has left must not lead back to this page.
  useEffect(() => () => (awaited.current = undefined), [])

  async function open(file?: File): Promise<void> {
    if (!file) return
    awaited.current = file
    setStatus({ reading: file.name })
    try {
      const opened = await readOwnPicture(file)
      if (awaited.current !== file) return URL.revokeObjectURL(opened.url)
      if (kept) URL.revokeObjectURL(kept.url)
      kept = opened
      setPicture(opened)
      setStatus({})
      onOpen()
    } catch (error) {
      if (awaited.current === file) setStatus({ problem: (error as Error).message })
    }
  }

  function cancel(): void {
    awaited.current = undefined
    setStatus({})
  }

  return { picture, ...status, open, cancel }
}
