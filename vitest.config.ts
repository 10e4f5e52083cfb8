// Vitest finds this from every workspace that has no configuration of its own.
import { defineConfig } from 'vitest/config'

// Property tests and runs of the compiler take many seconds on a busy machine.
export default defineConfig({ test: { testTimeout: 120_000 } })
