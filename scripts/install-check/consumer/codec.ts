import { array, f32le, type Infer, struct, u8, u16be, utf8, view } from '@shapewise/codec'

export const Point = struct({ id: u16be, position: array(f32le, 3) })
export const Track = struct({ name: utf8(u8), points: array(Point, u8) })
export const size: 14 = Point.size

const bytes = Uint8Array.of(1, 2, 0, 0, 0x80, 0x3f, 0, 0, 0, 0x40, 0, 0, 0x40, 0x40)
export const point: Infer<typeof Point> = Point.decode(bytes)
export const position: [number, number, number] = point.position
export const inPlace = view(Point, bytes)
console.log(`${inPlace.id} ${position}`) // => 258 1,2,3
console.log(`${Track.encode({ name: 'é', points: [] })}`) // => 2,195,169,0

// @ts-expect-error two numbers where three belong
export const mistake = (): unknown => Point.encode({ id: 1, position: [1, 2] })
