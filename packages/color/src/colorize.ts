import {
  type AnyMat,
  DimensionError,
  type Mul,
  type Require,
  type Sized,
  sizedZeros,
  type VecLike,
} from '@shapewise/dim'
import { holdsData, type OptionOf, type OptionsArgument, optionsOf, tagOf } from '@shapewise/dim/internal'
import type { Color } from './color.js'
import { type Colormap, lookupTable, toWord } from './colormap.js'
import { checkDomain, checkScale, findDomain, type Scale } from './domain.js'
import { type Field, isMatrix, numbersOf, shapeOf } from './field.js'
import type { NumberGrid } from './grid.js'
import { createPalette, paint } from './paint.js'
import { type AnyImage, checkImage, type RgbaImage } from './rgba-image.js'

type Target = Uint8ClampedArray | AnyImage

/** The options of {@link colorize}. */
export interface ColorizeOptions<Out = Uint8ClampedArray<ArrayBuffer> | RgbaImage> {
  /** The values at the map's start and end, in either order. The default is {@link autoDomain}. */
  readonly domain?: VecLike<2> | undefined
  /** The default is `'linear'`. On a log scale, 0 and negative values count as below the domain. */
  readonly scale?: Scale | undefined
  /** The color for NaN. The default is transparent. */
  readonly nanColor?: Color | undefined
  /** Where to write: four bytes for each value, or an image such as a canvas's `ImageData`. */
  readonly out?: Out | undefined
}

type PixelCount<V extends Field> = V extends AnyMat
  ? Mul<V['rows'], V['cols']>
  : V extends ArrayLike<number>
    ? V['length']
    : V extends NumberGrid
      ? Mul<V['shape'][0], V['shape'][1]>
      : never

/** `false` only for two literals that differ. Other sizes are left to the run time. */
type MayEqual<A extends number, B extends number> = [A & B] extends [never] ? false : true

type MayCover<R extends number, C extends number, Out extends AnyImage> =
  MayEqual<C, Out['width']> extends true ? MayEqual<R, Out['height']> : false

type Fits<V extends Field, Out extends Target> = Out extends AnyImage
  ? V extends AnyMat
    ? MayCover<V['rows'], V['cols'], Out>
    : V extends NumberGrid
      ? MayCover<V['shape'][0], V['shape'][1], Out>
      : MayEqual<PixelCount<V>, Mul<Out['width'], Out['height']>>
  : Out extends Uint8ClampedArray
    ? MayEqual<Mul<PixelCount<V>, 4>, Out['length']>
    : never

type MemoryOf<Out extends Target> = (Out extends AnyImage
  ? Out['data']
  : Extract<Out, Uint8ClampedArray>)['buffer']

type Bytes<N extends number, Memory extends ArrayBufferLike> = number extends N
  ? Uint8ClampedArray<Memory>
  : Sized<Uint8ClampedArray<Memory>, N>

function bytesFor(values: Field, count: number, out: Target | undefined): Uint8ClampedArray {
  if (out === undefined) return sizedZeros(Uint8ClampedArray, 4 * count)
  if (isBytes(out)) {
    if (out.length !== 4 * count)
      throw new DimensionError('colorize', `an out of ${4 * count} bytes`, out.length)
    return out
  }
  checkImage('colorize', out)
  const shape = shapeOf(values)
  const fits = shape ? out.height === shape[0] && out.width === shape[1] : out.data.length === 4 * count
  if (!fits) {
    const size = shape ? `${shape[1]} wide and ${shape[0]} high` : `of ${count} pixels`
    throw new DimensionError('colorize', `an image ${size}`, `one ${out.width} wide and ${out.height} high`)
  }
  return out.data
}

function isBytes(out: Target): out is Uint8ClampedArray {
  return tagOf(out) === 'Uint8ClampedArray'
}

/**
 * Turns numbers into RGBA pixels through a colormap, and returns their bytes. An array keeps its order. A matrix
 * or a grid comes out as it is written: `cols` pixels wide and `rows` high, with row 0 at the top.
 *
 * Values outside the domain take the color of its nearer end. A constant field takes the middle of the map.
 *
 * @throws {@link DimensionError} if `out` has the wrong size.
 * @throws {@link ArgumentError} for a value that is not a number, a bad domain or a bad color. `out` is then untouched.
 * @example
 * ```ts
 * import { colorize, viridis } from '@shapewise/color'
 *
 * declare const context: CanvasRenderingContext2D
 * const heights = new Float32Array(640 * 480)
 * const frame = context.createImageData(640, 480)
 * colorize(heights, viridis, { domain: [0, 100], out: frame })
 * context.putImageData(frame, 0, 0)
 * ```
 */
export function colorize<
  const V extends Field,
  Out extends Target = Uint8ClampedArray<ArrayBuffer>,
  Given = { out: Out },
>(
  values: V,
  map: Colormap,
  ...options: OptionsArgument<
    ColorizeOptions<
      Out & Require<Fits<V, Out>, 'out needs one pixel for each value, cols wide and rows high'>
    >,
    Given
  >
): Bytes<Mul<PixelCount<V>, 4>, MemoryOf<OptionOf<Given, 'out', Out, Uint8ClampedArray<ArrayBuffer>>>>
export function colorize(values: Field, map: Colormap, options?: ColorizeOptions<Target>): Uint8ClampedArray {
  const { domain, scale = 'linear', nanColor, out } = optionsOf('colorize', options, holdsData)
  const numbers = numbersOf('colorize', values)
  checkScale('colorize', scale)
  if (domain !== undefined) checkDomain('colorize', domain, scale)
  const nanWord = nanColor === undefined ? 0 : toWord('colorize', nanColor)
  const palette = createPalette(lookupTable('colorize', map), nanWord)
  const bytes = bytesFor(values, numbers.length, out)

  // Pixels go straight to `out` if it is aligned for 32-bit writes and shares no memory with the values.
  const isDirect = bytes.byteOffset % 4 === 0 && bytes.buffer !== (numbers as Float64Array).buffer
  const pixels = isDirect
    ? new Int32Array(bytes.buffer, bytes.byteOffset, numbers.length)
    : new Int32Array(numbers.length)
  paint(
    numbers,
    isMatrix(values) ? values.rows : 1,
    domain ?? findDomain(numbers, scale),
    scale,
    palette,
    pixels,
  )
  if (!isDirect) bytes.set(new Uint8Array(pixels.buffer))
  return bytes
}
