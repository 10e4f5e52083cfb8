import { f32le, matrix, struct } from '@shapewise/codec'
import { transform } from '@shapewise/linalg'

const Placement = struct({ model: matrix(f32le, 4, 4) })
Placement.encode({ model: transform.rotationY(1) })
// @ts-expect-error the shader reads 4 × 4, and this is 3 × 3
Placement.encode({ model: transform.rotation2d(1) })
