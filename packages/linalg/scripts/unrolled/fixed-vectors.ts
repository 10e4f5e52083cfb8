// `vec2`, `vec3` and `vec4`.
import { withExample } from './examples.js'
import { ELEMENTWISE, TERMS } from './formulas.js'
import { repeat, SIZES, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { type Kernel, kernel, type Signature, tsdoc } from './kernel.js'
import { anyNumber, vector, vectorOut } from './parameters.js'
import { givesVector, inBuffer, LIMITS, reading, tolerance, writer } from './signatures.js'
import { crossOf, define, dotOf, guard, list, measureDirection, returnVector, sum } from './statements.js'

type Parameters = Kernel['parameters']

const NO_DIRECTION = `@throws {@link ArgumentError} if it is zero.
  @throws {@link NotFiniteError} if it holds NaN or an infinity.`

function member(n: number, name: string, rest: Omit<Kernel, 'name'>, signature: Signature): string {
  return kernel({ name, operation: `vec${n}.${name}`, ...rest }, signature)
}

function toVector(n: number, name: string, doc: string, parameters: Parameters, body: string): string {
  const rest = { parameters: { ...parameters, out: vectorOut(n) }, returns: 'MatData', body }
  return member(n, name, rest, givesVector(n, doc))
}

function toValue(
  n: number,
  name: string,
  doc: string,
  returns: string,
  parameters: Parameters,
  body: string,
): string {
  return member(n, name, { parameters, returns, body }, { doc, returns })
}

function creation(n: number): string[] {
  const names = [...'xyzw'.slice(0, n)]
  const numbers = Object.fromEntries(names.map((name) => [name, anyNumber]))
  const read = reading(n, `${n} numbers`)
  const float32 = `Sized<Float32Array<ArrayBuffer>, ${n}>`
  return [
    toVector(n, 'zeros', 'A vector of zeros.', {}, returnVector(list(n, () => '0'))),
    `${tsdoc(withExample('A vector of these numbers.\n\n@throws {@link ArgumentError} if one is not a number.', `vec${n}.of`))}
    export function of(${names.map((name) => `${name}: number`).join(', ')}): Vec<${n}> {
      ${names.map((name) => `if (typeof ${name} !== 'number') checkNumber('vec${n}.of', ${name})`).join('\n')}
      return newVec${n}(${names.join(', ')})
    }\n`,
    member(
      n,
      'set',
      {
        parameters: {
          target: {
            ...vector(n),
            type: 'MatData',
            publicType: 'Target',
            arrayFits: () => `target.length === ${n} && isFloatArray(target)`,
            check: 'checkStorage(operation, target)',
          },
          ...numbers,
        },
        returns: 'MatData',
        body: `${names.map((name, i) => `target[${i}] = ${name}`).join('\n')}\nreturn target`,
      },
      {
        doc: 'Writes all the elements of `target`, in place, and returns it.',
        typeParameter: `Target extends VecOut<${n}>`,
        returns: 'Target',
      },
    ),
    member(
      n,
      'toFloat32',
      {
        parameters: { a: vector(n) },
        returns: 'Float32Array',
        body: `const result = new Float32Array(${n})
          ${repeat(n, (i) => `result[${i}] = a${i}`)}
          return result`,
      },
      { doc: 'A copy in a `Float32Array` that keeps its length in its type.', returns: float32 },
    ),
    toVector(n, 'read', read.doc, read.parameters, returnVector(list(n, inBuffer))),
    writer(`vec${n}`, vector(n), n, `${n} numbers`),
  ]
}

function arithmetic(n: number): string[] {
  return Object.entries(ELEMENTWISE).map(([name, { doc, operands, scalar, formula }]) => {
    const vectors = Object.fromEntries(operands.map((operand) => [operand, vector(n)]))
    const body = returnVector(list(n, (i) => formula(`a${i}`, `b${i}`)))
    return toVector(n, name, doc, scalar ? { ...vectors, [scalar]: anyNumber } : vectors, body)
  })
}

function lengths(n: number): string[] {
  const [a, b] = [vector(n), vector(n)]
  const squares = sum(n, (i) => TERMS.dot(`a${i}`, `a${i}`))
  const apart = sum(n, (i) => TERMS.distanceSquared(`a${i}`, `b${i}`))
  const root = (of: string, elements: string): string => `const squares = ${of}
    return isSafeSquare(squares) ? Math.sqrt(squares) : +euclideanNorm(${elements}, squares)`
  const number = (name: string, doc: string, parameters: Parameters, body: string): string =>
    toValue(n, name, doc, 'number', parameters, body)
  return [
    number('dot', 'The dot product.', { a, b }, `return ${sum(n, (i) => TERMS.dot(`a${i}`, `b${i}`))}`),
    number(
      'norm',
      'The Euclidean length (magnitude), with no overflow or underflow on the way.',
      { a },
      root(squares, 'a'),
    ),
    number('normSquared', 'The square of {@link norm}.', { a }, `return ${squares}`),
    number(
      'distance',
      'The Euclidean distance between two points, with no overflow or underflow on the way.',
      { a, b },
      root(apart, `Array.of(${repeat(n, (i) => `a${i} - b${i}`, ', ')})`),
    ),
    number('distanceSquared', 'The square of {@link distance}.', { a, b }, `return ${apart}`),
  ]
}

function normalization(n: number, careful: string): string {
  return `const squares = ${dotOf(n, 'a', 'a')}
    if (!isSafeSquare(squares)) ${careful}
    const length = Math.sqrt(squares)
    ${returnVector(list(n, (i) => `a${i} / length`))}`
}

/** Near 0 and π an arc cosine loses digits, so there the sine comes from the 2x2 minors of the two vectors. */
function angle(n: number): string {
  const minors = list(n, (i) => list(i, (j) => `a${j} * b${i} - a${i} * b${j}`)).flat()
  return `${measureDirection('a', n)}
    ${measureDirection('b', n)}
    const dot = ${dotOf(n, 'a', 'b')}
    const cos = dot / Math.sqrt(aSquares * bSquares)
    if (Math.abs(cos) < 0.95) return Math.acos(cos)
    ${define('minor', minors)}
    const area = ${n === 2 ? 'Math.abs(minor0)' : `Math.sqrt(${sum(minors.length, (k) => `minor${k} * minor${k}`)})`}
    return Math.atan2(area, dot)`
}

function directions(n: number): string[] {
  const [a, b] = [vector(n), vector(n)]
  const along = (direction: string): string => `${measureDirection(direction, n)}
    const along = (${dotOf(n, 'a', direction)}) / ${direction}Squares`
  const isZero = repeat(n, (i) => `a${i} === 0`, ' && ')
  return [
    toVector(
      n,
      'normalize',
      `Normalizes \`a\`: gives the unit vector that points the same way.\n\n${NO_DIRECTION}`,
      { a },
      normalization(n, 'return unit(operation, a, out)'),
    ),
    member(
      n,
      'tryNormalize',
      {
        parameters: { a, out: vectorOut(n) },
        returns: 'MatData | undefined',
        body: normalization(
          n,
          `{\n${guard(`out === undefined || (out.length === ${n} && isFloatArray(out))`)}\nreturn ${isZero} ? undefined : tryUnit(operation, a, out)\n}`,
        ),
      },
      {
        ...givesVector(
          n,
          'As {@link normalize}, but `undefined`, with `out` untouched, where `a` is zero or not finite.',
        ),
        mayFail: true,
      },
    ),
    toValue(
      n,
      'angle',
      'The angle between two vectors, from 0 to π.\n\n@throws What {@link normalize} throws, for either vector.',
      'number',
      { a, b },
      angle(n),
    ),
    toVector(
      n,
      'project',
      'Projects `a` on `onto`: gives the part of `a` that lies along it.\n\n@throws What {@link normalize} throws, for `onto`.',
      { a, onto: b },
      `${along('onto')}\n${returnVector(list(n, (i) => `onto${i} * along + 0`))}`,
    ),
    toVector(
      n,
      'reflect',
      'Reflects `a` off a surface with this normal.\n\n@throws What {@link normalize} throws, for `normal`.',
      { a, normal: b },
      `${along('normal')}\n${returnVector(list(n, (i) => `a${i} - 2 * along * normal${i}`))}`,
    ),
  ]
}

function crossProducts(n: number): string[] {
  const parameters = { a: vector(n), b: vector(n) }
  if (n === 2) {
    const doc = 'The signed area that two vectors span: positive where `b` lies counterclockwise from `a`.'
    return [toValue(n, 'cross2d', doc, 'number', parameters, `return ${crossOf('a', 'b')[2]}`)]
  }
  const doc = 'The cross product, by the right-hand rule.'
  return n === 3 ? [toVector(n, 'cross', doc, parameters, returnVector(crossOf('a', 'b')))] : []
}

function comparisons(n: number): string[] {
  const [a, b] = [vector(n), vector(n)]
  return [
    toValue(
      n,
      'equals',
      'Whether each pair of elements is equal by `===`.',
      'boolean',
      { a, b },
      `return ${repeat(n, (i) => `a[${i}] === b[${i}]`, ' && ')}`,
    ),
    toValue(
      n,
      'approxEquals',
      'Whether each pair of elements is within a tolerance.',
      'boolean',
      { a, b, tolerance },
      `${LIMITS}
      return ${repeat(n, (i) => `isWithin(a[${i}], b[${i}], relative, absolute)`, ' && ')}`,
    ),
  ]
}

export const fixedVectors: readonly Template[] = SIZES.flatMap((n) => [
  fileOf(`src/fixed/vec${n}/storage.generated.ts`, creation(n)),
  fileOf(`src/fixed/vec${n}/arithmetic.generated.ts`, [...arithmetic(n), ...comparisons(n)]),
  fileOf(`src/fixed/vec${n}/geometry.generated.ts`, [...lengths(n), ...crossProducts(n), ...directions(n)]),
])
