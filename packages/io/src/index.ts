// Results have these types, so a library that depends on this package alone needs them for its declaration files.
export type { Dim, Mat, Sized, Tensor, Tuple, Vec } from '@shapewise/dim'
export { ArgumentError, DimensionError } from '@shapewise/dim'
export type { Bytes } from './bytes.js'
export type { CsvOptions, CsvTable, SkippedLine, TextColumn } from './csv/options.js'
export {
  type CsvProgress,
  type CsvSource,
  type CsvStreamOptions,
  readCsv,
  readCsvStream,
} from './csv/read.js'
export { type CsvWriteOptions, writeCsv } from './csv/write.js'
export { FormatError } from './errors.js'
export { readMatrixMarket } from './matrix-market/read.js'
export { readSparseMatrixMarket } from './matrix-market/read-sparse.js'
export { type MatrixMarketWriteOptions, writeMatrixMarket } from './matrix-market/write.js'
export { type SparseMatrixMarketWriteOptions, writeSparseMatrixMarket } from './matrix-market/write-sparse.js'
export type { VectorOptions } from './npy/array.js'
export { readNpy, readNpyTensor, readNpyVector } from './npy/read.js'
export { writeNpy } from './npy/write.js'
export { type NpzArchive, type NpzTensorArchive, readNpz } from './npz/read.js'
export { type NpzWriteOptions, writeNpz } from './npz/write.js'
export { readSafetensors, type SafetensorsArchive } from './safetensors/read.js'
export { type SafetensorsWriteOptions, writeSafetensors } from './safetensors/write.js'
export type { ShapeOptions } from './shape.js'
export { readSparseNpz } from './sparse-npz/read.js'
export { writeSparseNpz } from './sparse-npz/write.js'
export type { SizeOf } from './stated.js'
export type { TensorOptions } from './tensor.js'
