/** The manual serves the demo from its folder `demo`. Served in any other way, the demo has no manual beside it. */
export function findManual(pathname: string): string | undefined {
  return /\/demo\/(index(\.html)?)?$/.test(pathname) ? '../' : undefined
}
