// The package's `exports` map hides its types from an `import`.
declare module 'binary-parser' {
  export { Parser } from 'binary-parser/dist/binary_parser.js'
}
