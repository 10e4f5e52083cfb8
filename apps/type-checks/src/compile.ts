// Compiles programs that exist only as text, as if they were files of this app.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

export interface Compiled {
  /** Each error, with the line of source where it starts. */
  readonly errors: { line: string; message: string }[]
  /** The text of the declaration file. */
  declarations(): string
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  declaration: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
}

export function compile(sources: Record<string, string>): Record<string, Compiled> {
  const pathOf = (name: string): string =>
    fileURLToPath(new URL(`${name}.virtual.ts`, import.meta.url)).replaceAll('\\', '/')
  const texts = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]))
  const host = ts.createCompilerHost(OPTIONS)
  const { readFile } = host
  host.readFile = (path) => texts.get(path) ?? readFile(path)
  const program = ts.createProgram([...texts.keys()], OPTIONS, host)

  function compiled(name: string): Compiled {
    const file = program.getSourceFile(pathOf(name)) as ts.SourceFile
    const lines = file.text.split('\n')
    return {
      errors: ts.getPreEmitDiagnostics(program, file).map(({ start = 0, messageText }) => ({
        line: lines[file.getLineAndCharacterOfPosition(start).line],
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      })),
      declarations(): string {
        let emitted = ''
        program.emit(
          file,
          (_, text) => {
            emitted = text
          },
          undefined,
          true,
        )
        return emitted
      },
    }
  }
  return Object.fromEntries(Object.keys(sources).map((name) => [name, compiled(name)]))
}
