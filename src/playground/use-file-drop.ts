import { useEffect } from "react"

/** Takes a file that is dropped anywhere in the window. The browser would open it in place of the page. */
export function useFileDrop(onDrop: (file?: File) => void): void {
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return
      event.preventDefault()
      if (event.type === "drop") onDrop(event.dataTransfer.files[0])
    }
    const listening = new AbortController()
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, handle, { signal: listening.signal })
    return () => listening.abort()
  }, [onDrop])
}
