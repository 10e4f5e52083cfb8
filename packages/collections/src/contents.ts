// A collection keeps its values in private fields, which a console and a test's deep equality cannot see.
// This shows them a copy, which is made only when they look.

/** A symbol, so that `Object.keys`, `JSON.stringify` and `structuredClone` pass it by. */
const CONTENTS = /* @__PURE__ */ Symbol('contents')

/** Gives an array, a Map or a Set a class of this name, which Node prints before its contents. */
export function named(name: string, contents: object): object {
  const Base = contents.constructor as new () => object
  const { prototype } = { [name]: class extends Base {} }[name]
  return Object.setPrototypeOf(
    contents,
    Object.defineProperty(prototype, Symbol.toStringTag, { value: name }),
  )
}

/**
 * Makes Node print the instances of a class as what `print` returns. The class's constructor calls the result,
 * which adds the property that deep equality compares: what `copy` returns.
 */
export function exposeContents<Collection extends object>(
  prototype: Collection,
  copy: (collection: Collection) => object,
  print: (collection: Collection, maxLength: number) => object,
): (collection: Collection) => void {
  Object.defineProperty(prototype, Symbol.for('nodejs.util.inspect.custom'), {
    configurable: true,
    writable: true,
    value(this: Collection, _depth: number, options?: { maxArrayLength?: number | null }): object {
      return print(this, options?.maxArrayLength ?? Infinity)
    },
  })
  const contents = {
    enumerable: true,
    get(this: Collection): object {
      return copy(this)
    },
  }
  return (collection) => Object.defineProperty(collection, CONTENTS, contents)
}
