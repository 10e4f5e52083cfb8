// The examples in the TSDoc of the one-size functions. Their results are written by hand, and the manual's tests
// run them.

/** Statements, then an expression, then what it prints. */
type Example = readonly [...statements: string[], expression: string, printed: string]

function vectorExamples(n: number): Record<string, Example> {
  const vec = `vec${n}`
  // Each list is written for the largest size, and cut to this one.
  const of = (...values: number[]): string => `[${values.slice(0, n).join(', ')}]`
  const shown = (...values: number[]): string => `[ ${values.slice(0, n).join(', ')} ]`
  const [a, b, five] = [of(1, 6, 3, 8), of(2, 3, 6, 4), of(3, 4, 0, 0)]
  return {
    zeros: [`${vec}.zeros()`, shown(0, 0, 0, 0)],
    of: [`${vec}.of(${a.slice(1, -1)})`, shown(1, 6, 3, 8)],
    set: [`const v = ${vec}.zeros()`, `${vec}.set(v, ${a.slice(1, -1)})`, 'v', shown(1, 6, 3, 8)],
    toFloat32: [`${vec}.toFloat32(${a})`, `Float32Array(${n}) ${shown(1, 6, 3, 8)}`],
    read: ['const buffer = Float32Array.of(0, 1, 2, 3, 4, 5)', `${vec}.read(buffer, 2)`, shown(2, 3, 4, 5)],
    write: [
      `const buffer = ${vec}.write(${a}, new Float32Array(8), 4)`,
      `[...buffer.subarray(4, ${4 + n})]`,
      shown(1, 6, 3, 8),
    ],
    add: [`${vec}.add(${a}, ${b})`, shown(3, 9, 9, 12)],
    sub: [`${vec}.sub(${a}, ${b})`, shown(-1, 3, -3, 4)],
    mul: [`${vec}.mul(${a}, ${b})`, shown(2, 18, 18, 32)],
    div: [`${vec}.div(${a}, ${b})`, shown(0.5, 2, 0.5, 2)],
    min: [`${vec}.min(${a}, ${b})`, shown(1, 3, 3, 4)],
    max: [`${vec}.max(${a}, ${b})`, shown(2, 6, 6, 8)],
    negate: [`${vec}.negate(${a})`, shown(-1, -6, -3, -8)],
    scale: [`${vec}.scale(${a}, 10)`, shown(10, 60, 30, 80)],
    addScaled: [
      `const position = ${vec}.zeros()`,
      `${vec}.addScaled(position, ${a}, 0.5, position) // in place`,
      'position',
      shown(0.5, 3, 1.5, 4),
    ],
    lerp: [`${vec}.lerp(${a}, ${b}, 0.5)`, shown(1.5, 4.5, 4.5, 6)],
    approxEquals: [`${vec}.approxEquals(${vec}.scale(${of(0.1, 0, 0, 0)}, 3), ${of(0.3, 0, 0, 0)})`, 'true'],
    dot: [`${vec}.dot(${five}, ${a})`, '27'],
    norm: [`${vec}.norm(${five})`, '5'],
    distance: [`${vec}.distance(${of(1, 1, 1, 1)}, ${of(4, 5, 1, 1)})`, '5'],
    cross: ['vec3.cross([1, 2, 3], [4, 5, 6])', '[ -3, 6, -3 ]'],
    cross2d: ['vec2.cross2d([2, 0], [0, 3])', '6'],
    normalize: [`${vec}.normalize(${five})`, shown(0.6, 0.8, 0, 0)],
    tryNormalize: [`${vec}.tryNormalize(${of(0, 0, 0, 0)})`, 'undefined'],
    angle: [`${vec}.angle(${of(1, 0, 0, 0)}, ${of(0, 5, 0, 0)}) / Math.PI`, '0.5'],
    project: [`${vec}.project(${five}, ${of(2, 0, 0, 0)})`, shown(3, 0, 0, 0)],
    reflect: [`${vec}.reflect(${of(3, -4, 0, 0)}, ${of(0, 1, 0, 0)})`, shown(3, 4, 0, 0)],
  }
}

function matrixExamples(n: number): Record<string, Example> {
  const mat = `mat${n}`
  const [translation, scaling, point] = ['translation', 'scaling', 'point'].map(
    (name) => `transform.${name}${n === 3 ? '2d' : ''}`,
  )
  // The transforms act on points with one coordinate fewer than the matrix has rows.
  const listed = (values: number[]): string => values.slice(0, n - 1).join(', ')
  const of = (...values: number[]): string => `[${listed(values)}]`
  const shown = (...values: number[]): string => `[ ${listed(values)} ]`
  const move = `const move = ${translation}(${of(10, 20, 30)})`
  return {
    identity: [`${point}(${mat}.identity(), ${of(1, 2, 3)})`, shown(1, 2, 3)],
    toFloat32: [`${mat}.toFloat32(${mat}.identity()).data.byteLength`, n === 3 ? '36' : '64'],
    read: [
      `const instances = new Float32Array(100 * ${n * n}).fill(1)`,
      `${mat}.trace(${mat}.read(instances, 7 * ${n * n}))`,
      `${n}`,
    ],
    write: [
      `const instances = new Float32Array(100 * ${n * n})`,
      `${mat}.write(${mat}.identity(), instances, 7 * ${n * n})`,
      `instances[7 * ${n * n}]`,
      '1',
    ],
    mul: [
      move,
      `const growThenMove = ${mat}.mul(move, ${scaling}(${of(2, 2, 2)}))`,
      `${point}(growThenMove, ${of(1, 1, 1)})`,
      shown(12, 22, 32),
    ],
    apply: [move, `${mat}.apply(move, [${listed([1, 2, 3])}, 1])`, `[ ${listed([11, 22, 33])}, 1 ]`],
    transpose: [move, `mat.row(${mat}.transpose(move), ${n - 1})`, `[ ${listed([10, 20, 30])}, 1 ]`],
    inverse: [move, `${point}(${mat}.inverse(move), ${of(11, 22, 33)})`, shown(1, 2, 3)],
    tryInverse: [`${mat}.tryInverse(${mat}.zeros())`, 'undefined'],
    det: [`${mat}.det(${scaling}(${of(2, 3, 4)}))`, n === 3 ? '6' : '24'],
    fromMat4: ['mat3.apply(mat3.fromMat4(transform.scaling([2, 3, 4])), [1, 1, 1])', '[ 2, 3, 4 ]'],
  }
}

/** A function's TSDoc with its example, if it has one. `operation` is a name such as `vec3.add`. */
export function withExample(doc: string, operation = ''): string {
  const [, kind, size, name] = /^(vec|mat)(\d)\.(\w+)$/.exec(operation) ?? []
  const example = kind && (kind === 'vec' ? vectorExamples : matrixExamples)(Number(size))[name]
  if (!example) return doc
  const [expression, printed] = example.slice(-2)
  const code = [...example.slice(0, -2), `console.log(${expression}) // => ${printed}`].join('\n')
  const names = [...new Set(code.match(/\b(vec\d|mat\d?|transform)(?=\.)/g))].sort().join(', ')
  const gap = doc.includes('@throws') ? '\n' : '\n\n'
  return `${doc}${gap}@example\n\`\`\`ts\nimport { ${names} } from '@shapewise/linalg'\n\n${code}\n\`\`\``
}
