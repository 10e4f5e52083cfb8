import { useEffect, useRef, useState } from 'preact/hooks'

interface Props {
  readonly label: string
  /** Whether a file dropped on the page is meant for this view. */
  readonly active: boolean
  onFile(file: File): void
}

/** A button that picks a file. The whole page is its drop target. */
export function OpenFile({ label, active, onFile }: Props) {
  const input = useRef<HTMLInputElement>(null)
  const [hovering, setHovering] = useState(false)

  useEffect(() => {
    if (!active) return
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      setHovering(event.type === 'dragover')
      const [file] = event.dataTransfer.files
      if (event.type === 'drop' && file) onFile(file)
    }
    const listening = new AbortController()
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, follow, { signal: listening.signal })
    }
    return () => listening.abort()
  }, [active, onFile])

  return (
    <>
      <button type="button" class="primary" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0]
          if (file) onFile(file)
          // Otherwise picking the same file again would not count as a change.
          currentTarget.value = ''
        }}
      />
      {hovering && <div class="drop-hint">Drop to open</div>}
    </>
  )
}
