import type { Reasons } from './coverage.js'

/** Why an export has no row in the benchmark. */
export const REASONS: Reasons = {
  codec: {
    'It changes a setting.': ['setCodeGeneration', 'setMemoryLimit'],
    'It runs the same code as a field that has a row.': [
      'bit',
      'boolOf',
      'expGolomb',
      'latin1',
      'rice',
      'ubits',
      'unary',
      'encode onDemand',
    ],
    'It chooses or places fields when a schema is built.': [
      'alias',
      'cLayout',
      'numbersOf',
      'offsets',
      'pack',
      'std140',
      'std430',
      'wgslStorage',
      'wgslUniform',
    ],
    'It describes a schema to another language or library, once.': [
      'attribute',
      'bindingSize',
      'toCHeader',
      'toGlsl',
      'toWgsl',
      'toWgslInput',
      'vertexLayout',
    ],
    'It describes a schema or its bytes for people to read.': ['layout', 'trace'],
    'It is no field: it runs the code of the fields that it is given.': [
      'frames',
      'frameStream',
      'readFrames',
      'readFrom',
      'view',
      'encode cursor',
    ],
  },
  collections: {
    'It only drops what is held.': ['Deque.clear', 'HashMap.clear', 'HashSet.clear'],
    'It wraps its argument, and touches no cell.': ['grid.from', 'grid.row', 'grid.select'],
    'It runs the same code as a method that has a row.': [
      ...['HashMap.getOrInsert', 'HashMap.delete', 'HashMap.keys', 'HashMap.entries'],
      ...['HashSet.forEach', 'HashSet.values', 'HashSet.keys', 'HashSet.entries'],
    ],
  },
  color: {
    "It is viridis's code with another table.": [
      'cividis',
      'coolwarm',
      'inferno',
      'magma',
      'plasma',
      'turbo',
    ],
    'It repeats its argument.': ['gray'],
    'It allocates or wraps bytes, and touches no pixel.': ['image.create', 'image.from', 'image.scanLine'],
  },
  linalg: {
    'It checks or wraps its argument, and touches no element.': ['mat.from', 'mat.hasShape', 'mat.sized'],
    'It prints a few elements for people to read.': ['mat.format', 'vec.format'],
    'It reads or changes a setting.': ['activeKernels', 'setKernels'],
  },
}
