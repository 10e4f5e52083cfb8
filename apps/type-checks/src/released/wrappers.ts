// Programs that compiled with 0.1, and must go on compiling. These wrap our functions, or pass them on.
import { type Cases, frames, u8, union } from '@shapewise/codec'
import type { Mat } from '@shapewise/dim'
import { type CsvOptions, type CsvTable, readCsv, readNpy, type ShapeOptions } from '@shapewise/io'
import { inverse, mat, matrixPower, solve, svd, transform, vec } from '@shapewise/linalg'

export function load<O extends CsvOptions>(text: string, options: O): Mat<number, number> {
  return readCsv(text, options).matrix
}

export function loadTable<O extends CsvOptions>(text: string, options?: O): CsvTable {
  return readCsv(text, options)
}

export function loadPoints<O extends CsvOptions>(text: string, options: O): Mat<number, 3> {
  return readCsv(text, { ...options, cols: 3 }).matrix
}

export function loadColors<O extends { cols: 3 }>(text: string, options: O): Mat<number, 3> {
  return readCsv(text, options).matrix
}

export function loadWeights<O extends ShapeOptions<2, 3>>(bytes: Uint8Array, options: O): Mat<2, 3> {
  return readNpy(bytes, options)
}

export const forwarding: Record<string, unknown> = {
  normalize: (...args: Parameters<typeof vec.normalize>): ReturnType<typeof vec.normalize> =>
    vec.normalize(...args),
  mul: (...args: Parameters<typeof mat.mul>): ReturnType<typeof mat.mul> => mat.mul(...args),
  perspective: (
    ...args: Parameters<typeof transform.perspective>
  ): ReturnType<typeof transform.perspective> => transform.perspective(...args),
  inverse: (...args: Parameters<typeof inverse>): ReturnType<typeof inverse> => inverse(...args),
  svd: (...args: Parameters<typeof svd>): ReturnType<typeof svd> => svd(...args),
  readCsv: (...args: Parameters<typeof readCsv>): ReturnType<typeof readCsv> => readCsv(...args),
}

export function asFactor(a: Mat<number, number>): Parameters<typeof mat.mul>[1] {
  return a
}

export function asCallbacks(matrices: Mat<4, 4>[]): Mat<4, 4>[] {
  return [...matrices.map(matrixPower), matrices.reduce(solve)]
}

export function byteStream(): TransformStream<Uint8Array, number[]> {
  const decoder = frames(u8)
  return new TransformStream({
    transform: (chunk, controller) => controller.enqueue(decoder.push(chunk)),
    flush: () => decoder.end(),
  })
}

export function hexTags(cases: Cases<number>): string[] {
  return Object.values(cases).map(([tag]) => tag.toString(16))
}

export function tagged<Tag extends number>(tag: Tag, value: number): Uint8Array {
  return union(u8, { only: [tag, u8] }).encode({ kind: 'only', value })
}
