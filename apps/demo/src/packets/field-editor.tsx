import type { Ref } from 'preact'
import { useState } from 'preact/hooks'
import { messageOf } from '../ui/format.js'
import { Alert } from '../ui/layout.js'
import { formatValue, parseValue, type Value } from './fields.js'

interface Props {
  readonly name: string
  readonly value: Value
  readonly busy: boolean
  readonly input: Ref<HTMLInputElement>
  /** Throws if the value does not fit. */
  onApply(value: Value): void
}

export function FieldEditor({ name, value, busy, input, onApply }: Props) {
  const [draft, setDraft] = useState<string>()
  const [failure, setFailure] = useState<string>()
  const text = draft ?? formatValue(value)

  function onSubmit(event: Event): void {
    event.preventDefault()
    if (busy) return
    try {
      onApply(parseValue(text, value))
      setFailure(undefined)
    } catch (error) {
      setFailure(messageOf(error))
    }
  }

  return (
    <>
      <form class="editor row" onSubmit={onSubmit}>
        <label for="field-value">{name}</label>
        <input
          id="field-value"
          ref={input}
          type="text"
          autocomplete="off"
          spellcheck={false}
          value={text}
          aria-invalid={failure !== undefined}
          onInput={(event) => setDraft(event.currentTarget.value)}
        />
        <button type="submit" aria-disabled={busy}>
          Apply
        </button>
      </form>
      {failure && <Alert>{failure}</Alert>}
    </>
  )
}
