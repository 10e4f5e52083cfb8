// Finds a library, and loads it through koffi.
import type { LibraryHandle } from 'koffi'
import { BlasUnavailableError } from './errors.js'
import { Library } from './library.js'

interface Platform {
  /** In order of preference. The system's loader searches its usual folders for a bare name. */
  readonly names: readonly string[]
  readonly advice: string
}

const LINUX: Platform = {
  names: [
    'libopenblas.so.0',
    'libopenblas.so',
    'libopenblas64.so.0',
    'libopenblas64_.so.0',
    'libmkl_rt.so.2',
    'libmkl_rt.so',
  ],
  advice:
    'Install OpenBLAS ("apt install libopenblas0-pthread" on Debian and Ubuntu, "dnf install openblas-serial" on ' +
    'Fedora, "apk add openblas" on Alpine)',
}

const PLATFORMS: Partial<Record<string, Platform>> = {
  darwin: {
    names: [
      '/System/Library/Frameworks/Accelerate.framework/Accelerate',
      '/opt/homebrew/opt/openblas/lib/libopenblas.dylib',
      '/usr/local/opt/openblas/lib/libopenblas.dylib',
    ],
    advice: 'Install OpenBLAS ("brew install openblas")',
  },
  win32: {
    names: ['libopenblas.dll', 'openblas.dll', 'mkl_rt.2.dll'],
    advice: 'Put libopenblas.dll, from a release of OpenBLAS, in a folder on the PATH',
  },
}

/** koffi runs native code on a stack of its own. OpenBLAS's threaded LU counts on the 8 MiB that Linux gives. */
const STACK_BYTES = 8 * 2 ** 20

/** Libraries stay loaded for good. koffi would unload one that was collected, under the feet of its own threads. */
const handles = new Map<string, LibraryHandle>()

type Koffi = typeof import('koffi')['default']

async function importKoffi(): Promise<Koffi> {
  try {
    return (await import('koffi')).default
  } catch (cause) {
    const problem =
      'expected the koffi package, which calls native code, and could not load it. Run "npm install koffi".'
    throw new BlasUnavailableError('useBlas', problem, [], cause)
  }
}

function secureStack(koffi: Koffi): boolean {
  const isRoomy = (): boolean => (koffi.config().sync_stack_size ?? 0) >= STACK_BYTES
  try {
    if (!isRoomy()) koffi.config({ sync_stack_size: STACK_BYTES })
  } catch {
    // The program has used koffi already, which fixes its settings.
  }
  return isRoomy()
}

/**
 * The library at `path`, or else the first of the platform's usual ones.
 *
 * @throws {@link BlasUnavailableError}
 */
export async function findLibrary(path: string | undefined): Promise<Library> {
  const koffi = await importKoffi()
  const roomyStack = secureStack(koffi)
  const platform = PLATFORMS[process.platform] ?? LINUX
  const names = path === undefined ? platform.names : [path]
  let cause: unknown
  for (const name of names) {
    try {
      const handle = handles.get(name) ?? koffi.load(name)
      handles.set(name, handle)
      return new Library(name, handle, roomyStack)
    } catch (error) {
      cause = error
    }
  }
  const problem =
    path === undefined
      ? `expected a BLAS library, and found none of ${names.join(', ')}. ${platform.advice}, or pass a library's path.`
      : `expected a BLAS library at ${JSON.stringify(path)}, and could not use it: ${(cause as Error).message}`
  throw new BlasUnavailableError('useBlas', problem, names, cause)
}
