import { isYear } from '../cells.js'

/** A way in which the numbers of names run, and how much it says on its own. */
export interface Series {
  readonly weight: number
  readonly kind: 'years' | 'count' | 'scale'
  /** It is so common in data that it counts only if the row lies outside the range of the numbers below. */
  readonly isCommon?: boolean
  fits(values: readonly number[]): boolean
}

const stepsOf = (values: readonly number[]): number[] => values.slice(1).map((value, j) => value - values[j])

function isSorted(values: readonly number[]): boolean {
  const steps = stepsOf(values)
  return steps.every((step) => step > 0) || steps.every((step) => step < 0)
}

/** Two numbers are steady only if they are neighbours. */
export function isSteady(values: readonly number[]): boolean {
  const [step, ...rest] = stepsOf(values)
  return rest.length > 0 ? step !== 0 && rest.every((other) => other === step) : Math.abs(step) === 1
}

const areYears = (values: readonly number[]): boolean => values.every(isYear)

/** Years that follow each other, or that a census would choose. */
const areSteadyYears = (values: readonly number[]): boolean =>
  areYears(values) && isSteady(values) && Math.abs(values[1] - values[0]) <= 10

const isRising = (values: readonly number[]): boolean =>
  values.length > 2 && isSorted(values) && values[1] > values[0]

/** The first that fits is taken. */
export const SERIES: readonly Series[] = [
  { kind: 'years', weight: 4, fits: (values) => values.length > 2 && areSteadyYears(values) },
  { kind: 'years', weight: 3, fits: areSteadyYears },
  { kind: 'years', weight: 2, fits: (values) => areYears(values) && values.length > 1 && isSorted(values) },
  { kind: 'years', weight: 1, isCommon: true, fits: areYears },
  // pandas numbers the columns that have no names.
  { kind: 'count', weight: 1, fits: (values) => values.every((value, j) => value === j) },
  { kind: 'scale', weight: 2, fits: (values) => values.length > 4 && isSteady(values) },
  { kind: 'scale', weight: 1, isCommon: true, fits: isRising },
]
