import { defineConfig } from 'vitest/config'

const testTimeout = 120_000

export default defineConfig({
  test: {
    // linalg runs each accuracy test once for each set of kernels, and one of those runs is enough here.
    testNamePattern: /^(?!.*\(plain\))/,
    projects: [
      { test: { name: 'blas', testTimeout } },
      {
        test: {
          name: 'linalg on blas',
          dir: '../linalg/src',
          include: ['{decompositions,solvers,functions}/**/*.test.ts', 'mat/product.test.ts'],
          setupFiles: ['src/testing/on-blas.ts'],
          testTimeout,
        },
      },
    ],
  },
})
