// Reads the string of `einsum`. Each axis gets a label: its letter, or under `...` its distance from the end of those.
import { ArgumentError } from '@shapewise/dim'
import { mismatch } from '@shapewise/dim/internal'
import { broadcastShapes } from '../core/axes.js'

export type Label = string | number

/** A string, read against its operands. */
interface Subscripts {
  /** The labels of each operand's axes. An axis under `...` that is broadcast has none. */
  readonly inputs: readonly (readonly (Label | undefined)[])[]
  readonly output: readonly Label[]
  readonly sizes: ReadonlyMap<Label, number>
}

const TERM = /^([A-Za-z]*)(?:(\.\.\.)([A-Za-z]*))?$/

interface Term {
  readonly text: string
  readonly front: string
  readonly hasDots: boolean
  readonly back: string
}

function termOf(operation: string, text: string): Term {
  const match = TERM.exec(text)
  if (!match)
    throw new ArgumentError(operation, `a letter for each axis, and at most one '...' in a term`, text)
  return { text, front: match[1], hasDots: match[2] !== undefined, back: match[3] ?? '' }
}

function dotLabels(count: number): number[] {
  return Array.from({ length: count }, (_, k) => count - k)
}

function outputOf(operation: string, inputs: string, text: string | undefined, dots: number): Label[] {
  if (text === undefined) {
    const letters = inputs.match(/[A-Za-z]/g) ?? []
    const lone = letters.filter((letter) => inputs.indexOf(letter) === inputs.lastIndexOf(letter))
    return [...dotLabels(dots), ...lone.sort()]
  }
  const { front, hasDots, back } = termOf(operation, text)
  for (const letter of front + back) {
    if (text.indexOf(letter) !== text.lastIndexOf(letter)) {
      throw new ArgumentError(operation, 'no letter twice, but a letter of the output repeats', letter)
    }
    if (!inputs.includes(letter)) {
      throw new ArgumentError(
        operation,
        `letters of '${inputs}', but a letter of the output is in no input`,
        letter,
      )
    }
  }
  if (dots > 0 && !hasDots)
    throw new ArgumentError(operation, `an output that has '...', as the inputs do`, text)
  return [...front, ...dotLabels(dots), ...back]
}

export function readSubscripts(
  operation: string,
  spec: string,
  shapes: readonly (readonly number[])[],
): Subscripts {
  const sides = typeof spec === 'string' ? spec.replaceAll(' ', '').split('->') : []
  if (sides.length < 1 || sides.length > 2)
    throw new ArgumentError(operation, `a string such as 'ij,jk->ik'`, spec)
  const terms = sides[0].split(',').map((text) => termOf(operation, text))
  if (terms.length !== shapes.length) {
    throw mismatch(operation, 'numbers of terms and of operands differ', terms.length, shapes.length)
  }

  const sizes = new Map<Label, number>()
  let dots: number[] = []
  const labelled = terms.map(({ text, front, hasDots, back }, k) => {
    const shape = shapes[k]
    const letters = front.length + back.length
    if (hasDots ? letters > shape.length : letters !== shape.length) {
      throw mismatch(operation, `numbers of letters in '${text}' and of axes differ`, letters, shape.length)
    }
    if (hasDots)
      dots = broadcastShapes(operation, dots, shape.slice(front.length, shape.length - back.length))
    const labels = [...front, ...dotLabels(shape.length - letters), ...back]
    labels.forEach((label, axis) => {
      if (typeof label === 'number') return
      const size = sizes.get(label) ?? shape[axis]
      if (size !== shape[axis])
        throw mismatch(operation, `sizes differ for letter ${label}`, size, shape[axis])
      sizes.set(label, size)
    })
    return labels
  })
  for (const label of dotLabels(dots.length)) sizes.set(label, dots[dots.length - label])

  return {
    inputs: labelled.map((labels, k) =>
      labels.map((label, axis) => (sizes.get(label) === shapes[k][axis] ? label : undefined)),
    ),
    output: outputOf(operation, sides[0], sides[1], dots.length),
    sizes,
  }
}
