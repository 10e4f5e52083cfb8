import { defineConfig } from 'vite'

export default defineConfig({
  base: './',
  worker: { format: 'es' },
  // Only the workers import these, so Vite would find them late and reload the page.
  optimizeDeps: { include: ['@shapewise/io > fflate', 'comlink'] },
})
