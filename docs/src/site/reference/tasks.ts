// Sorts a module's exports by what they are for.
import ts from 'typescript'
import type { Export, Module } from './modules.js'

export interface Task {
  readonly title: string
  readonly exports: readonly Export[]
}

/** Each title has a pattern for source files. An export goes to the first that it matches. */
type Table = Record<string, RegExp>

const FIXED: Table = {
  'Create and copy': /storage/,
  Arithmetic: /arithmetic/,
  Geometry: /geometry/,
  'Products and inverses': /algebra/,
  'Whole buffers': /each/,
}

const TASKS: Record<string, Table> = {
  dim: {
    Sizes: /^size$/,
    'Arithmetic on sizes': /^arithmetic/,
    'Arrays of a known length': /^(tuple|sized|typed-array|at-least)/,
    'Matrices and tensors': /^(shapes|sparse|tensor)/,
    'Indices and ranges': /^(indices|ranged|mod)/,
  },
  linalg: {
    'Solve and invert': /^(solvers|primitives)/,
    Decompose: /^decompositions/,
    'Functions of a matrix': /^functions/,
    'Shared types': /^(core|\.\.)/,
  },
  'linalg/vec': {
    Create: /create|random/,
    Arithmetic: /arithmetic/,
    Geometry: /geometry/,
    Summarize: /summary|extremes/,
  },
  'linalg/mat': {
    'Create and convert': /create|random|convert|json|format/,
    'Read and rearrange': /access|arrange|select|stack/,
    Products: /product|transposed/,
    'Element by element': /arithmetic|broadcast|map2|symmetric/,
    'Summarize and compare': /reduce|extremes|covariance|compare/,
  },
  'linalg/vec2': FIXED,
  'linalg/vec3': FIXED,
  'linalg/vec4': FIXED,
  'linalg/mat3': FIXED,
  'linalg/mat4': FIXED,
  'linalg/quat': {
    'Create and convert': /axis-angle|euler|matrices/,
    'Combine and apply': /algebra/,
    'Between two rotations': /arcs/,
    'Whole buffers': /each/,
  },
  'linalg/transform': {
    'Build a transform': /create|chain|compose|parts/,
    'Apply a transform': /points|normals/,
    Cameras: /view|projection|clip-space/,
    'In the plane': /plane/,
    'Whole buffers and scenes': /buffers|scene|skin|volumes/,
  },
  sparse: {
    'Create and convert': /^matrix\/(create|builder|convert)/,
    'Read and rearrange': /^matrix\/(access|arrange)/,
    'Products and arithmetic': /^matrix/,
    'Solve directly': /^direct/,
    'Solve by iteration': /^(iterative|krylov)/,
    'Eigenvalues and singular values': /^spectral/,
  },
  tensor: {
    'Create and convert': /^(create|convert)/,
    'Index and reshape': /^(layout|types\/slice)/,
    'Element by element': /^elementwise/,
    'Products and reductions': /^(product|reduce|types\/reduce)/,
    'Shared types': /^types/,
  },
  codec: {
    Codecs: /^core/,
    Numbers: /^fields\/(integer|float|half|varint|number|byte-order|bounded|bool|enum)/,
    'Text and bytes': /^fields\/(text|unicode|single-byte|bytes)/,
    'Structs and arrays': /^fields\/(struct|tuple|array|typed-array|matrix|repeat-until|padding|region)/,
    'Choices and recursion': /^fields\/(union|optional|when|first-of|dependent|lazy|peek)/,
    Bits: /^(bit-streams|fields\/(bits|flags))/,
    'Checks and conversions': /^fields/,
    'Lengths and pointers': /^(lengths|pointers)/,
    'C and GPU layouts': /^(layouts|declarations|vertices)/,
    'Streams and files': /^(streams|files)/,
    'Views and inspection': /^(views|inspect)/,
  },
  collections: {
    'Arrays that keep their length': /^(arrays|storage)/,
    'Fold, sort and search': /^folds/,
    'Maps, sets and caches': /^keyed/,
    Sequences: /^sequences/,
    'Types of grids': /^grid/,
  },
  'collections/grid': { Create: /create/, 'Read and write': /access/, Views: /views/, Derive: /derive/ },
  color: {
    'Color your data': /^(colorize|domain|field|grid|rgba-image)/,
    Colormaps: /^(colormap|gradient|maps)/,
    'Single colors': /^(color|hex|hue|named|packed)/,
  },
  io: {
    CSV: /^csv/,
    NumPy: /^(np|sparse-npz)/,
    'Matrix Market': /^matrix-market/,
    Safetensors: /^safetensors/,
    'Shared types': /^(bytes|shape|stated|tensor)/,
  },
}

/** An export that no table places is still listed, under one of these. */
const LAST: Table = { Errors: /^errors/, 'Other exports': /^/ }

const isType = ({ symbol }: Export): number => (symbol.flags & ts.SymbolFlags.Value ? 0 : 1)

/** Within a task, values come before types, and otherwise keep the order of their source. */
export function tasksOf({ id, exports }: Module): Task[] {
  const unplaced = new Set(exports)
  return Object.entries(id in TASKS ? { ...TASKS[id], ...LAST } : { Exports: /^/ })
    .map(([title, pattern]) => ({
      title,
      exports: [...unplaced]
        .filter((entry) => pattern.test(entry.source) && unplaced.delete(entry))
        .sort((a, b) => isType(a) - isType(b)),
    }))
    .filter((task) => task.exports.length > 0)
}
