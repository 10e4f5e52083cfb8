import type { AnyMat, Dim, Mat, Mul, Sized, Vec, VecLike } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import {
  autoDomain,
  banded,
  type Color,
  type Colormap,
  colorize,
  colors,
  fromHex,
  fromHsl,
  fromHsv,
  fromPacked,
  gradient,
  image,
  type RgbaImage,
  reversed,
  toHex,
  toHsl,
  toHsv,
  toPacked,
  viridis,
} from './index.js'

type Bytes = Uint8ClampedArray<ArrayBuffer>
declare const numbers: number[]
declare const grid: Mat<168, 360>
declare const anyGrid: AnyMat
declare const table: Mat<Dim<'rows'>, 3>
declare const canvas: ImageData
declare const shared: Uint8ClampedArray<SharedArrayBuffer>
declare const eight: Sized<Bytes, 8>
const picture = image.create(360, 168)

// Colors
expectType<Readonly<Vec<3>>>(colors.red)
expectType<Vec<4>>(fromHex('#fff'))
expectType<Vec<4>>(fromPacked(0, 'rgb'))
expectType<string>(toHex(colors.transparent))
expectType<number>(toPacked([0, 0, 0], 'abgr'))
expectType<Vec<3>>(fromHsv(toHsv(colors.red)))
expectType<Vec<4>>(fromHsl(toHsl([1, 0, 0, 1])))
expectError(toHex([1, 0]))
expectError(toHex(numbers))
expectError(toHsv([1, 0]))
expectError(fromPacked(0, 'cmyk'))

// A color need not be iterable, and is destructured by index.
declare const indexedOnly: VecLike<3>
export const anyColor: Color = indexedOnly
export function red({ 0: r }: Color): void {
  expectType<number>(r)
}

// Maps
expectType<Vec<3>>(viridis(0))
expectType<Colormap<Vec<3>>>(reversed(banded(viridis, 4)))
expectType<Colormap<Vec<4>>>(banded((t) => [t, t, t, 1], 4))
expectType<Colormap<Vec<4>>>(gradient(['#000', [1, 1, 1], { at: 1, color: colors.red }]))
expectError(gradient([[1, 1]]))

// colorize
expectType<Vec<2>>(autoDomain(grid, { scale: 'log' }))
expectType<Bytes>(colorize(numbers, (t) => [t, 0, 0]))
expectType<Bytes>(colorize(anyGrid, viridis, { out: picture }))
expectType<Bytes>(colorize(new Float32Array(4), viridis, { domain: [0, 1], out: canvas }))
expectType<Uint8ClampedArray<SharedArrayBuffer>>(colorize(numbers, viridis, { out: shared }))
expectType<Sized<Bytes, 8>>(colorize([1, 2], viridis, { out: eight }))
expectType<Sized<Bytes, 241920>>(colorize(grid, viridis, { out: picture }))
expectType<Sized<Bytes, 241920>>(colorize(grid, viridis, { out: canvas }))
expectType<Sized<Bytes, Mul<Mul<Dim<'rows'>, 3>, 4>>>(colorize(table, viridis))
expectError(colorize(grid, viridis, { out: image.create(168, 360) }))
expectError(colorize([1, 2, 3], viridis, { out: eight }))
expectError(colorize([1, 2, 3], viridis, { out: picture }))
expectError(colorize(numbers, viridis, { domain: [0, 1, 2] }))
expectError(colorize([[1]], viridis))

declare const cells: {
  shape: readonly [168, 360]
  strides: readonly [number, number]
  offset: 0
  data: number[]
}
expectType<Sized<Bytes, 241920>>(colorize(cells, viridis, { out: picture }))
expectError(colorize(cells, viridis, { out: image.create(168, 360) }))
expectError(colorize({ ...cells, shape: [2, 2, 2] }, viridis))

export function draw<R extends number, C extends number>(a: Mat<R, C>): ImageData {
  const out = image.create(a.cols, a.rows)
  colorize(a, viridis, { out })
  expectType<RgbaImage<C, R>>(image.from(a.cols, a.rows, colorize(a, viridis)))
  return new ImageData(colorize(a, viridis), a.cols, a.rows)
}

// Images
expectType<RgbaImage<360, 168>>(picture)
expectType<RgbaImage<2, 1>>(image.from(2, 1, canvas.data))
expectType<Vec<4>>(image.get(canvas, 5, 5))
expectType<Sized<Bytes, 1440>>(image.scanLine(picture, 167))
expectType<void>(image.set(picture, 359, 0, colors.red))
expectType<void>(image.fill(canvas, [0, 0, 0]))
expectType<void>(image.setScanLine(image.create(2, 1), 0, [1, 2], 'rgb'))
expectType<void>(image.writePacked(picture, numbers, 'rgb', { y: 1 }))
expectType<void>(image.paste(canvas, picture))
expectError(image.create(-1, 1))
expectError(image.get(picture, 360, 0))
expectError(image.scanLine(picture, 168))
expectError(image.setScanLine(picture, 0, [1, 2], 'rgb'))
expectError(image.setScanLine(picture, 0, numbers, 'rgb'))

export function forwarded(values: number[], out?: Uint8ClampedArray<SharedArrayBuffer>) {
  expectType<ArrayBuffer | SharedArrayBuffer>(colorize(values, viridis, { out }).buffer)
}
