import { mat, svd } from '@shapewise/linalg'

const { u, s, vt } = svd(mat.zeros(168, 360))
mat.mul(mat.mul(u, mat.diag(s)), vt)
// @ts-expect-error vt has 360 columns, but u has 168 rows
mat.mul(vt, u)
