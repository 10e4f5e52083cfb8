import { defineConfig } from 'vitepress'
import { repositoryLinks } from '../src/site/repository-links.js'
import { sidebar } from '../src/site/sidebar.js'
import { compileExamples, showAnnotations } from '../src/site/twoslash.js'

export default defineConfig({
  title: 'Shapewise',
  description: 'Vectors, matrices, binary records and collections whose sizes are types.',
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  outDir: 'dist',
  srcExclude: ['src/**', 'dist/**'],
  markdown: {
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    codeTransformers: [showAnnotations],
    config: (markdown) => markdown.use(compileExamples).use(repositoryLinks),
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/getting-started', activeMatch: '^/(?!$|api/|playground)' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: {
      provider: 'local',
      // Only the prose is indexed, which saves compiling each example a second time.
      options: {
        _render: (text, env, markdown) => markdown.render(text.replace(/^```[\s\S]*?^```/gm, ''), env),
      },
    },
    footer: { message: 'Released under the MIT license.' },
  },
  vite: {
    // The editor and the longest pages of the reference pass the default, and each loads only on demand.
    build: { chunkSizeWarningLimit: 1000 },
    // Otherwise the dev server finds the editor's dependencies late, and reloads the playground.
    optimizeDeps: { entries: ['src/playground/editor.ts'] },
  },
})
