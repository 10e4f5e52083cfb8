// Binary STL: a header of free text, a count, and 50 bytes for each triangle.
import { array, bytes, f32le, type Infer, latin1, struct, toEnd, u16le, u32le } from '@shapewise/codec'

const Point = array(f32le, 3)

export const Triangle = struct({ normal: Point, vertices: array(Point, 3), attributes: u16le })

/** `trailer` keeps what some programs write after the last triangle, such as a line end. */
export const Stl = struct({ header: latin1(80), triangles: array(Triangle, u32le), trailer: bytes(toEnd) })

export type Triangle = Infer<typeof Triangle>
export type Stl = Infer<typeof Stl>
