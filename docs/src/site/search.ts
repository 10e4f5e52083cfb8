import type { DefaultTheme } from 'vitepress'

/** VitePress sends these functions to the browser as text, so they use nothing from outside themselves. */
export const searchOptions: DefaultTheme.LocalSearchOptions = {
  // Only the prose is indexed, which saves compiling each example a second time.
  _render: (text, env, markdown) =>
    markdown.render(text.replace(/^::: details Full[\s\S]*?^:::$|^```[\s\S]*?^```|^Types: .*/gm, ''), env),
  miniSearch: {
    options: {
      // A name is also found by the words in it, and an abbreviation by the word that it stands for.
      processTerm: (term) => {
        const spelledOut = new Map([
          ['mul', ['multiply', 'multiplication']],
          ['matmul', ['multiply', 'multiplication']],
          ['sub', ['subtract']],
          ['div', ['divide']],
          ['det', ['determinant']],
          ['inverse', ['invert']],
          ['lerp', ['interpolate']],
          ['slerp', ['interpolate']],
          ['eig', ['eigenvalues']],
          ['eigh', ['eigenvalues']],
          ['pinv', ['pseudoinverse']],
          ['quat', ['quaternion']],
          ['mat', ['matrix']],
          ['vec', ['vector']],
        ])
        const whole = term.toLowerCase()
        const words = term.split(/(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase())
        return [...new Set([whole, ...words, ...(spelledOut.get(whole) ?? [])])].filter(Boolean)
      },
    },
    searchOptions: {
      // A dozen modules have a `mul`. The general ones come first.
      boostDocument: (id: string) => (/\/api\/linalg\/(mat|vec)\//.test(id) ? 1.5 : 1),
      // The reader's own words are taken as they are.
      processTerm: (term) => term.toLowerCase(),
    },
  },
}
