// Reference LAPACK, from emlapack's WebAssembly build.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'

/** A Fortran argument: a one-letter option, an integer, or an array in LAPACK's memory. */
type Argument = string | number | Float64Array

export interface Lapack {
  /** Room for this many doubles in LAPACK's 16 MB of memory. It also serves as an array of integers. */
  array(length: number): Float64Array
  /** Calls a routine such as `dgesdd` with all its arguments but the last, and throws unless that one, `info`, is 0. */
  call(routine: string, ...args: Argument[]): void
}

interface Emscripten {
  readonly HEAP32: Int32Array
  _malloc(bytes: number): number
  readonly [routine: `_${string}_`]: (...pointers: number[]) => void
}

const MAX_ARGUMENTS = 32

/** The script would fetch its binary by a relative URL, so it is run with the binary handed to it. */
function start(): Promise<Emscripten> {
  const require = createRequire(import.meta.url)
  const script = readFileSync(require.resolve('emlapack/wasm.js'), 'utf8')
  return new Promise((resolve) => {
    const settings = {
      wasmBinary: readFileSync(require.resolve('emlapack/emlapack.wasm')),
      printErr: () => {},
      onRuntimeInitialized: () => resolve(settings as unknown as Emscripten),
    }
    compileFunction(script, ['Module', 'require', 'module'])(settings, require, {})
  })
}

/** A new instance, with all of its memory free. */
export async function loadLapack(): Promise<Lapack> {
  const module = await start()
  const { HEAP32: integers } = module
  const scalars = module._malloc(4 * MAX_ARGUMENTS)
  return {
    array(length) {
      const pointer = module._malloc(8 * length)
      if (pointer === 0) throw new Error(`emlapack has no room for ${length} doubles`)
      return new Float64Array(integers.buffer, pointer, length)
    },
    call(routine, ...args) {
      const pointers = [...args, 0].map((arg, i) => {
        if (arg instanceof Float64Array) return arg.byteOffset
        integers[scalars / 4 + i] = typeof arg === 'string' ? arg.charCodeAt(0) : arg
        return scalars + 4 * i
      })
      module[`_${routine}_`](...pointers)
      const info = integers[scalars / 4 + args.length]
      if (info !== 0) throw new Error(`${routine} failed with info ${info}`)
    },
  }
}
