// Walking several arrays in step, each with strides of its own.

/** One axis of a walk: its size, and how far a step along it moves in each of the arrays. */
export interface Course {
  size: number
  readonly strides: number[]
}

/** The fewest axes that make the same walk. Those of size 1 go, and neighbours merge where they run on evenly. */
export function coursesOf(shape: readonly number[], stridesOfEach: readonly (readonly number[])[]): Course[] {
  const courses: Course[] = []
  for (let axis = 0; axis < shape.length; axis++) {
    const size = shape[axis]
    if (size === 1) continue
    const strides = stridesOfEach.map((strides) => strides[axis])
    const previous = courses.at(-1)
    if (previous?.strides.every((stride, k) => stride === size * strides[k])) {
      courses[courses.length - 1] = { size: previous.size * size, strides }
    } else courses.push({ size, strides })
  }
  return courses
}

/** Calls `visit` at each point of the courses, in row-major order, with `offsets` moved there. */
export function walk(courses: readonly Course[], offsets: number[], visit: () => void, depth = 0): void {
  if (depth === courses.length) {
    visit()
    return
  }
  const { size, strides } = courses[depth]
  for (let i = 0; i < size; i++) {
    walk(courses, offsets, visit, depth + 1)
    for (let k = 0; k < strides.length; k++) offsets[k] += strides[k]
  }
  for (let k = 0; k < strides.length; k++) offsets[k] -= size * strides[k]
}
