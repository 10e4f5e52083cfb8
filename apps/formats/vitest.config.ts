import { defineConfig } from 'vitest/config'

// Every test runs on both of the codec's paths.
export default defineConfig({
  test: {
    projects: [
      { test: { name: 'generated', testTimeout: 60_000 } },
      { test: { name: 'closures', testTimeout: 60_000, setupFiles: 'src/testing/no-generation.ts' } },
    ],
  },
})
