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
  /** Numbers that are computed from it beforehand, which the body gets in its place. */
  readonly derived?: Readonly<Record<string, string>>
  /** Its value where it is left out. `like` names a matrix whose storage it follows. */
  fresh?(like: string | undefined): string
  /** The quick test of a number, or of a matrix's shape. It must pass whatever the full check passes. */
  fits?(name: string): string
  /** The same for an array. A vector's `out` is tested where it is written. */
  arrayFits?(name: string): string
  /** What `checkArguments` checks it as, to word the error. */
  readonly kind?: string
  /** A statement that checks what no `kind` does. */
  readonly check?: string
}

export function vector(n: number): Parameter {
  return {
    type: 'ArrayLike<number>',
    publicType: `VecLike<${n}>`,
    isVector: true,
    // The type of an element is known for nothing, and rules out a string.
    arrayFits: (name) =>
      `${name}.length === ${n} && (typeof ${name}0 === 'number' || typeof ${name} === 'object')`,
    kind: `vec${n}`,
  }
}

export function vectorOut(n: number): Parameter {
  return {
    type: 'MatData',
    publicType: `VecOut<${n}>`,
    optional: true,
    isVector: true,
    kind: `vec${n}?`,
  }
}

export function matrix(n: number): Parameter {
  return {
    type: 'AnyMat',
    publicType: `Mat<${n}, ${n}>`,
    isMatrix: true,
    fits: (name) => `${name}.rows === ${n} && ${name}.cols === ${n}`,
    arrayFits: (name) => `${name}Data.length === ${n * n}`,
    kind: `mat${n}`,
  }
}

export function matrixOut(n: number): Parameter {
  return {
    ...matrix(n),
    optional: true,
    fresh: (like) => (like ? `newMatLike(${like}.data, ${n})` : `newMat${n}()`),
    arrayFits: (name) => `${name}Data.length === ${n * n} && isFloatArray(${name}Data)`,
    kind: `mat${n}?`,
  }
}

export const anyNumber: Parameter = {
  type: 'number',
  fits: (name) => `typeof ${name} === 'number'`,
  kind: 'number',
}

export function finiteNumber(description: string): Parameter {
  return {
    type: 'number',
    fits: (name) => `Number.isFinite(${name})`,
    kind: description,
  }
}

/** The parameter `angle`. The body gets the `sin` and the `cos` of `turn`, an expression of it. */
export function angleAs(turn: string): Parameter {
  return { ...finiteNumber('the angle'), derived: { sin: `Math.sin(${turn})`, cos: `Math.cos(${turn})` } }
}

/** A number that the caller has checked or computed. */
export const knownNumber: Parameter = { type: 'number' }
