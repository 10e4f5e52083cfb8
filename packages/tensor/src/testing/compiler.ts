import { fileURLToPath } from 'node:url'
import ts from 'typescript'

/** Checks a program that stands in src/. It gives the first message for each line, and what the check cost. */
export function check(text: string): { messages: Map<string, string>; instantiations: number } {
  const path = fileURLToPath(new URL('../program.ts', import.meta.url)).replaceAll('\\', '/')
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === path ? text : readFile(name))
  const program = ts.createProgram([path], options, host)
  const file = program.getSourceFile(path) as ts.SourceFile
  const messages = new Map<string, string>()
  for (const { start = 0, messageText } of program.getSemanticDiagnostics(file)) {
    const source = text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    if (!messages.has(source)) messages.set(source, ts.flattenDiagnosticMessageText(messageText, '\n'))
  }
  return { messages, instantiations: program.getInstantiationCount() }
}
