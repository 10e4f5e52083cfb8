// A worker that holds the TypeScript compiler and our packages' declarations.
import declarations from 'virtual:declarations'
import type { Completion } from '@codemirror/autocomplete'
import type { Diagnostic } from '@codemirror/lint'
import { createSystem, createVirtualTypeScriptEnvironment } from '@typescript/vfs'
import { expose } from 'comlink'
import ts from 'typescript'
import { playgroundOptions } from './compiler-options.js'

export interface Hover {
  readonly from: number
  readonly to: number
  readonly type: string
  readonly summary: string
}

const FILE = '/program.ts'
const files = new Map([...Object.entries(declarations), [FILE, '\n']])
const environment = createVirtualTypeScriptEnvironment(createSystem(files), [FILE], ts, playgroundOptions)

function serviceFor(code: string): ts.LanguageService {
  // The environment takes an empty file for a missing one.
  const text = code || '\n'
  if (environment.getSourceFile(FILE)?.text !== text) environment.updateFile(FILE, text)
  return environment.languageService
}

const checker = {
  errors(code: string): Diagnostic[] {
    const service = serviceFor(code)
    return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map(
      ({ start = 0, length = 0, messageText }) => ({
        from: start,
        to: start + length,
        severity: 'error',
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    )
  },

  hover(code: string, position: number): Hover | undefined {
    const info = serviceFor(code).getQuickInfoAtPosition(FILE, position)
    return (
      info && {
        from: info.textSpan.start,
        to: ts.textSpanEnd(info.textSpan),
        type: ts.displayPartsToString(info.displayParts),
        summary: ts.displayPartsToString(info.documentation),
      }
    )
  },

  completions(code: string, position: number): Completion[] {
    const entries = serviceFor(code).getCompletionsAtPosition(FILE, position, {})?.entries ?? []
    return entries.map(({ name }) => ({ label: name }))
  },

  /** JavaScript for the runner, whose `require` serves the imports. */
  compile(code: string): string {
    return ts.transpile(code, { ...playgroundOptions, module: ts.ModuleKind.CommonJS })
  },
}

export type Checker = typeof checker

expose(checker)
