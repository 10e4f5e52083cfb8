import { useEffect, useRef, useState } from 'preact/hooks'
import { messageOf } from '../ui/format.js'

interface Answer<T> {
  readonly value?: T
  readonly failure?: string
  /** Whether a newer answer is on its way. */
  readonly pending: boolean
}

/** The answer to a memoized question. Questions that are overtaken while they wait their turn are never asked. */
export function useAnswer<T>(ask: () => Promise<T>): Answer<T> {
  const [answer, setAnswer] = useState<{ ask?: typeof ask; value?: T; failure?: string }>({})
  const queue = useRef(Promise.resolve())
  useEffect(() => {
    let wanted = true
    queue.current = queue.current.then(async () => {
      if (!wanted) return
      try {
        setAnswer({ ask, value: await ask() })
      } catch (error) {
        setAnswer({ ask, failure: messageOf(error) })
      }
    })
    return () => {
      wanted = false
    }
  }, [ask])
  return { value: answer.value, failure: answer.failure, pending: answer.ask !== ask }
}
