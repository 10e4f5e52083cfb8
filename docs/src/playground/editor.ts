// The code editor, with errors, hovers and completions from the checker. It loads only on demand.
import { autocompletion, type CompletionSource } from '@codemirror/autocomplete'
import { javascript } from '@codemirror/lang-javascript'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { linter } from '@codemirror/lint'
import { type Extension, Prec } from '@codemirror/state'
import { EditorView, hoverTooltip, keymap } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { basicSetup } from 'codemirror'
import { type Remote, wrap } from 'comlink'
import { hoverCard } from '../site/hover-card.js'
import type { Checker } from './checker.js'
import checkerUrl from './generated/checker.js?url'
import { headlineOf } from './headline.js'
import './editor.css'

export interface CompilerError {
  readonly line: number
  readonly position: number
  readonly message: string
}

export interface EditorEvents {
  changed(code: string): void
  checked(errors: CompilerError[]): void
  runRequested(): void
  compilerFailed(): void
}

export interface Editor {
  replace(code: string): void
  goTo(position: number): void
  compile(): Promise<string>
  destroy(): void
}

const colors = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--vp-c-red-1)' },
  { tag: [tags.number, tags.bool, tags.string], color: 'var(--vp-c-indigo-1)' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: 'var(--vp-c-purple-1)',
  },
  { tag: tags.typeName, color: 'var(--vp-c-yellow-1)' },
  { tag: tags.comment, color: 'var(--vp-c-text-2)' },
])

function errors(checker: Remote<Checker>, events: EditorEvents): Extension {
  return linter(
    async ({ state: { doc } }) => {
      const found = await checker.errors(doc.toString())
      events.checked(
        found.map(({ from, message }) => ({ line: doc.lineAt(from).number, position: from, message })),
      )
      return found.map((error) => ({ ...error, message: headlineOf(error.message) }))
    },
    { delay: 300 },
  )
}

function hovers(checker: Remote<Checker>): Extension {
  return hoverTooltip(async ({ state }, position) => {
    const hover = await checker.hover(state.doc.toString(), position)
    if (!hover) return null
    return { pos: hover.from, end: hover.to, create: () => ({ dom: hoverCard(hover.type, hover.summary) }) }
  })
}

function completions(checker: Remote<Checker>): Extension {
  const source: CompletionSource = async (context) => {
    if (!context.explicit && !context.matchBefore(/[a-z_$][\w$]*\.?|[)\]]\./i)) return null
    return {
      from: context.matchBefore(/[\w$]+/)?.from ?? context.pos,
      options: await checker.completions(context.state.doc.toString(), context.pos),
      validFor: /^[\w$]*$/,
    }
  }
  return autocompletion({ override: [source], icons: false })
}

export function createEditor(parent: HTMLElement, code: string, events: EditorEvents): Editor {
  const worker = new Worker(checkerUrl)
  worker.addEventListener('error', events.compilerFailed)
  const checker = wrap<Checker>(worker)
  const run = (): boolean => {
    events.runRequested()
    return true
  }
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      Prec.high(keymap.of([{ key: 'Mod-Enter', run }])),
      basicSetup,
      EditorView.lineWrapping,
      javascript({ typescript: true }),
      syntaxHighlighting(colors),
      EditorView.contentAttributes.of({ 'aria-label': 'Program', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) events.changed(state.doc.toString())
      }),
      errors(checker, events),
      hovers(checker),
      completions(checker),
    ],
  })
  return {
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    goTo(position) {
      view.dispatch({
        selection: { anchor: Math.min(position, view.state.doc.length) },
        scrollIntoView: true,
      })
      view.focus()
    },
    compile: () => checker.compile(view.state.doc.toString()),
    destroy() {
      view.destroy()
      worker.terminate()
    },
  }
}
