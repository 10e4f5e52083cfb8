// The kinds of parameter that a kernel can have, each with its type, its quick test and its full check.

export interface Parameter {
  /** Its type inside the package. */
  readonly type: string
  /** Its type for users, where that differs. */
  readonly publicType?: string
  readonly optional?: boolean
  /** Whether it is a `Mat`, whose elements the body knows as `aData` for a parameter `a`. */
  readonly isMatrix?: boolean
  /** Whether it is an array. */
  readonly isVector?: boolean
  /** Its value where it is left out. `like` names a matrix in a typed array, whose storage it follows. */
  fresh?(like: string | undefined): string
  /** A quick test that passes every common argument. A vector's `out` is tested where it is written. */
  fits?(name: string): string
  /** The full check, for an argument that failed the quick test. */
  check?(name: string): string
}

export function vector(n: number): Parameter {
  return {
    type: 'ArrayLike<number>',
    publicType: `VecLike<${n}>`,
    isVector: true,
    fits: (name) => `${name}.length === ${n} && ${name} instanceof Object`,
    check: (name) => `checkLength(operation, ${name}, ${n})`,
  }
}

export function vectorOut(n: number): Parameter {
  return {
    type: 'MatData',
    publicType: `VecOut<${n}>`,
    optional: true,
    isVector: true,
    check: (name) => `checkVectorOut(operation, ${name}, ${n})`,
  }
}

export function matrix(n: number): Parameter {
  return {
    type: 'AnyMat',
    publicType: `Mat<${n}, ${n}>`,
    isMatrix: true,
    fits: (name) => `${name}.rows === ${n} && ${name}.cols === ${n} && ${name}Data.length === ${n * n}`,
    check: (name) => `checkShape(operation, ${name}, ${n}, ${n})`,
  }
}

export function matrixOut(n: number): Parameter {
  return {
    type: 'AnyMat',
    publicType: `Mat<${n}, ${n}>`,
    optional: true,
    isMatrix: true,
    fresh: (like) => (like ? `newFloat32Like(${like}.data, ${n}) ?? newMat${n}()` : `newMat${n}()`),
    fits: (name) => `${matrix(n).fits?.(name)} && isFloatArray(${name}Data)`,
    check: (name) => `checkMatrixOut(operation, ${name}, ${n})`,
  }
}

export const anyNumber: Parameter = {
  type: 'number',
  fits: (name) => `typeof ${name} === 'number'`,
  check: (name) => `checkNumber(operation, ${name})`,
}

export function finiteNumber(description: string): Parameter {
  return {
    type: 'number',
    fits: (name) => `Number.isFinite(${name})`,
    check: (name) => `checkFiniteNumber(operation, '${description}', ${name})`,
  }
}

/** A number that the caller has checked or computed. */
export const knownNumber: Parameter = { type: 'number' }
