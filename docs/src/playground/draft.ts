// Keeps the reader's work across reloads. A program that came by a link stays in the address, so that opening a
// link never costs the reader the draft that is in the browser's storage.
import { codeIn, hashOf } from './sharing.js'

const KEY = 'shapewise-playground'

export function loadDraft(): string | undefined {
  try {
    return codeIn(location.hash) ?? localStorage.getItem(KEY) ?? undefined
  } catch {
    return undefined
  }
}

/** Returns false if the browser refuses, as it does when its storage is full or switched off. */
export function saveDraft(code: string): boolean {
  try {
    if (codeIn(location.hash) === undefined) localStorage.setItem(KEY, code)
    else history.replaceState(history.state, '', hashOf(code))
    return true
  } catch {
    return false
  }
}
