// Images, against plain code on the bytes of a canvas's ImageData.
import { image } from '@shapewise/color'
import { randoms } from '../collections/inputs.js'
import { type Group, group, row } from '../harness/index.js'

const [WIDTH, HEIGHT]: number[] = [640, 360]
const blank = () => image.create(WIDTH, HEIGHT)
const packed = Uint32Array.from(randoms(WIDTH * HEIGHT), (x) => x * 2 ** 32)
const line = packed.slice(0, WIDTH)
const photo = image.from(WIDTH, HEIGHT, new Uint8ClampedArray(packed.buffer))
const sprite = image.from(64, 64, photo.data.slice(0, 4 * 64 * 64))
const ORANGE = [1, 0.6, 0.2] as const

type Image = ReturnType<typeof blank>

/** A row in which each side paints an image of its own. */
function painting(
  name: string,
  detail: string,
  ours: (to: Image) => void,
  plain: (to: Image) => void,
  items?: number,
) {
  const [mine, theirs] = [blank(), blank()]
  const paint = (to: Image, work: (to: Image) => void) => (): Uint8ClampedArray => {
    work(to)
    return to.data
  }
  return row(`image.${name}`, detail, paint(mine, ours), { 'a plain loop': paint(theirs, plain) }, { items })
}

function writeArgb({ data }: Image, pixels: Uint32Array, start: number): void {
  for (let i = 0, at = start; i < pixels.length; i++, at += 4) {
    const pixel = pixels[i]
    data[at] = (pixel >> 16) & 255
    data[at + 1] = (pixel >> 8) & 255
    data[at + 2] = pixel & 255
    data[at + 3] = pixel >>> 24
  }
}

function plainFill({ data }: Image): void {
  const word = new Uint32Array(Uint8Array.of(255, 153, 51, 255).buffer)[0]
  new Uint32Array(data.buffer).fill(word)
}

function plainPaste({ data }: Image): void {
  for (let y = 0; y < 64; y++)
    data.set(sprite.data.subarray(256 * y, 256 * (y + 1)), 4 * ((y + 20) * WIDTH + 10))
}

function ourLine(to: Image): void {
  for (let x = 0; x < WIDTH; x++) image.set(to, x, 5, [x / WIDTH, 0.6, 0.2])
}

function plainLine({ data }: Image): void {
  for (let x = 0; x < WIDTH; x++) {
    const at = 4 * (5 * WIDTH + x)
    data[at] = Math.round(255 * (x / WIDTH))
    data[at + 1] = 153
    data[at + 2] = 51
    data[at + 3] = 255
  }
}

function plainGet({ width, data }: Image, x: number, y: number): number[] {
  const at = 4 * (y * width + x)
  return [data[at] / 255, data[at + 1] / 255, data[at + 2] / 255, data[at + 3] / 255]
}

/** Packed pixels come in other kinds of array first. */
export function warmUp(): void {
  const to = blank()
  for (let round = 0; round < 20; round++) {
    for (const pixels of [Array.from(line), new Int32Array(line), line])
      image.setScanLine(to, 0, pixels, 'abgr')
  }
}

export default (): Group[] => [
  group('color', 'Images', [
    row('image.get', '', (i) => image.get(photo, i, 5), { 'plain code': (i) => plainGet(photo, i, 5) }),
    painting('set', 'each pixel of a line', ourLine, plainLine, WIDTH),
    painting('fill', '640x360', (to) => image.fill(to, ORANGE), plainFill),
    painting('paste', '64x64', (to) => image.paste(to, sprite, { x: 10, y: 20 }), plainPaste),
    painting(
      'setScanLine',
      '640 pixels',
      (to) => image.setScanLine(to, 5, line, 'argb'),
      (to) => writeArgb(to, line, 20 * WIDTH),
    ),
    painting(
      'writePacked',
      '640x360',
      (to) => image.writePacked(to, packed, 'argb'),
      (to) => writeArgb(to, packed, 0),
    ),
  ]),
]
