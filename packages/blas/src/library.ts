// Calls the Fortran routines of a loaded library, which all of OpenBLAS, Accelerate and MKL offer.
//
// Fortran takes every argument by address. Each integer is passed in 64 bits, whose first half is the same number
// in 32 on the little-endian machines that koffi supports. So only arrays of integers differ between builds.
import type { LibraryHandle } from 'koffi'

/** A letter, an integer, or the address of some numbers. */
export type Argument = string | number | Float64Array | Float32Array | Int32Array

type NativeFunction = (...args: unknown[]) => unknown

/** The ways in which builds spell `dgemm`: the usual one, with 64-bit integers, inside NumPy's wheels, and bare. */
const SPELLINGS = ['#_', '#_64_', 'scipy_#_', 'scipy_#_64_', '#']
const MAX_ARGUMENTS = 16

export class Library {
  /** The 32-bit words in one of the library's integers. */
  readonly integerWords: 1 | 2
  private readonly spelling: string
  private readonly routines = new Map<string, NativeFunction>()
  private readonly slots = Array.from({ length: MAX_ARGUMENTS }, () => new Int32Array(new ArrayBuffer(8)))

  /** @throws unless it has the matrix product. */
  constructor(
    readonly name: string,
    private readonly handle: LibraryHandle,
    /** Whether native code gets as much stack as it would in a program of its own. */
    readonly roomyStack: boolean,
  ) {
    const spelling = SPELLINGS.find((pattern) => this.find(pattern.replace('#', 'dgemm'), 'void', []))
    if (spelling === undefined) throw new Error('it has no routine named dgemm')
    this.spelling = spelling
    this.integerWords = this.writesWideIntegers() ? 2 : 1
  }

  private find(symbol: string, result: string, parameters: string[]): NativeFunction | undefined {
    try {
      return this.handle.func(symbol, result, parameters)
    } catch {
      return undefined
    }
  }

  /** Asks for LAPACK's version, and sees how many bytes the answer overwrites. BLAS alone writes no integers. */
  private writesWideIntegers(): boolean {
    const major = Int32Array.of(-1, -1)
    if (this.has('ilaver')) this.call('ilaver', major, 0, 0)
    return major[1] === 0
  }

  has(routine: string): boolean {
    return this.find(this.spelling.replace('#', routine), 'void', []) !== undefined
  }

  /** Runs a routine that the library has. The caller answers for every array being as long as the routine assumes. */
  call(routine: string, ...args: Argument[]): void {
    const native: unknown[] = args.map((value, i) => {
      if (typeof value === 'object') return value
      const slot = this.slots[i]
      slot[0] = typeof value === 'string' ? value.charCodeAt(0) : value
      slot[1] = slot[0] >> 31
      return slot
    })
    // The length of each string follows the other arguments.
    for (const value of args) if (typeof value === 'string') native.push(1)
    let run = this.routines.get(routine)
    if (!run) {
      const parameters = native.map((_, i) => (i < args.length ? 'void *' : 'size_t'))
      run = this.handle.func(this.spelling.replace('#', routine), 'void', parameters)
      this.routines.set(routine, run)
    }
    run(...native)
  }

  /** A C function of OpenBLAS or of MKL, whichever this is. */
  private control(
    openblas: string,
    mkl: string,
    result: string,
    parameters: string[],
  ): NativeFunction | undefined {
    const own = this.spelling.replace(/#_?/, openblas)
    return this.find(own, result, parameters) ?? this.find(mkl, result, parameters)
  }

  /** The threads that the library uses, if it tells. */
  countThreads(): number | undefined {
    return this.control('openblas_get_num_threads', 'MKL_Get_Max_Threads', 'int', [])?.() as
      | number
      | undefined
  }

  setThreads(count: number): void {
    this.control('openblas_set_num_threads', 'MKL_Set_Num_Threads', 'void', ['int'])?.(count)
  }
}
