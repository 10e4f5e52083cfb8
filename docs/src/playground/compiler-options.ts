import type ts from 'typescript'
import { compilerOptions } from '../examples/compiler-options.js'

/** The rules of the manual's examples, with the globals of the worker in which a program runs. */
export const playgroundOptions: ts.CompilerOptions = {
  ...compilerOptions,
  lib: ['lib.es2023.d.ts', 'lib.webworker.d.ts'],
  types: [],
}
