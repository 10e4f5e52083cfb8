// Binds kernels to an arena: an embedded WebAssembly module where it can start, and else its twin in JavaScript.
import { settings } from '../settings.js'
import type { Arena } from './arena.js'

/** Makes a set of kernels that work in one arena. A bundle holds only the sets that it names. */
export type KernelFactory<Kernels> = (arena: Arena) => Kernels

/** The kernels of a factory, which is called once for each arena. */
export function kernelsOf<Kernels>(arena: Arena, factory: KernelFactory<Kernels>): Kernels {
  let kernels = arena.kernels.get(factory) as Kernels | undefined
  if (kernels === undefined) {
    kernels = factory(arena)
    arena.kernels.set(factory, kernels)
  }
  return kernels
}

/** The end of the name `memory` in a module's imports, then its kind, then the flag for "has a maximum". */
const PRIVATE_IMPORT = '6f72790201'
/** The same, with the flag for "shared" added. */
const SHARED_IMPORT = '6f72790203'

/** Compiles an embedded module, in the form that takes this memory. */
export function compileModule(hex: string, memory: WebAssembly.Memory): WebAssembly.Module {
  const code =
    memory.buffer[Symbol.toStringTag] === 'ArrayBuffer' ? hex : hex.replace(PRIVATE_IMPORT, SHARED_IMPORT)
  const bytes = new Uint8Array(code.length / 2)
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(code.slice(2 * i, 2 * i + 2), 16)
  return new WebAssembly.Module(bytes)
}

/** The exports of an embedded module, or `undefined` where the plain kernels must stand in for them. */
export function startModule<Exports>({ memory }: Arena, hex: string): Exports | undefined {
  if (!memory || !settings.simd) return undefined
  try {
    const instance = new WebAssembly.Instance(compileModule(hex, memory), { env: { memory } })
    return instance.exports as Exports
  } catch {
    // No SIMD, or a content security policy that forbids WebAssembly. The arena serves plain kernels as well.
    settings.simd = false
    return undefined
  }
}
