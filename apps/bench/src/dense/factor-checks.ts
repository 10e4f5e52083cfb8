// Factors are unique only up to signs and order, so each library's are checked against the matrix itself.
import { type AnyMat, mat } from '@shapewise/linalg'
import { assertAgree } from '../harness/index.js'
import { checkOrthonormal, checkProduct, diagonalMatrix, transposed } from './matrices.js'

type List = ArrayLike<number>

export const checkQr =
  (a: AnyMat) =>
  ({ q, r }: { q: AnyMat; r: AnyMat }): void => {
    checkOrthonormal(q)
    checkProduct(q, r, a)
  }

export const checkSvd =
  (a: AnyMat) =>
  ({ u, s, vt }: { u: AnyMat; s: List; vt: AnyMat }): void => {
    checkOrthonormal(u)
    checkOrthonormal(transposed(vt))
    checkProduct(mat.mul(u, diagonalMatrix(s)), vt, a)
  }

export const checkEigh =
  (a: AnyMat) =>
  ({ values, vectors }: { values: List; vectors: AnyMat }): void =>
    checkSvd(a)({ u: vectors, s: values, vt: transposed(vectors) })

export const checkSchur =
  (a: AnyMat) =>
  ({ q, t }: { q: AnyMat; t: AnyMat }): void => {
    checkOrthonormal(q)
    checkProduct(mat.mul(q, t), transposed(q), a)
  }

/** The eigenvalues sum to the trace of A, and their squares to that of A². */
export const checkEigenvalues =
  (a: AnyMat) =>
  ({ re, im }: { re: List; im: List }): void => {
    let [sum, squares] = [0, 0]
    for (let i = 0; i < re.length; i++) {
      sum += re[i]
      squares += re[i] ** 2 - im[i] ** 2
    }
    assertAgree([sum, squares], [mat.trace(a), mat.trace(mat.mul(a, a))])
  }
