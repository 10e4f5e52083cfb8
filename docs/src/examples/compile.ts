import ts from 'typescript'
import { docs } from '../folder.js'
import type { Example } from './collect.js'
import { compilerOptions } from './compiler-options.js'

export interface CompilerError {
  readonly code: number
  readonly message: string
}

/**
 * Puts the examples in one program, which reads the libraries once. The function that it returns checks a
 * single example, so a filtered run pays only for those that it asks about.
 */
export function compileTogether(examples: readonly Example[]): (example: Example) => CompilerError[] {
  const folder = docs.replaceAll('\\', '/')
  const pathOf = (example: Example): string => `${folder}/example-${examples.indexOf(example)}.ts`
  const sources = new Map(examples.map((example) => [pathOf(example), example.code]))

  const host = ts.createCompilerHost(compilerOptions)
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path)
  const program = ts.createProgram([...sources.keys()], compilerOptions, host)

  return (example) => {
    const file = program.getSourceFile(pathOf(example))
    if (!file) throw new Error(`${example.name} is not in the program`)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ code, messageText, start = 0 }) => {
        const { line } = file.getLineAndCharacterOfPosition(start)
        const text = ts.flattenDiagnosticMessageText(messageText, '\n')
        return { code, message: `line ${line + 1} of the example, TS${code}: ${text}` }
      },
    )
  }
}
