// The modules that bundle.ts supplies.

declare module 'virtual:declarations' {
  const textByPath: Record<string, string>
  export default textByPath
}

declare module 'virtual:modules' {
  const moduleBySpecifier: ReadonlyMap<string, object>
  export default moduleBySpecifier
}
