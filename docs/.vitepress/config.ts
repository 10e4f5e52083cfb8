import { defineConfig } from 'vitepress'
import { playgroundLinks } from '../src/site/playground-links.js'
import { repositoryLinks } from '../src/site/repository-links.js'
import { searchOptions } from '../src/site/search.js'
import { sidebar } from '../src/site/sidebar.js'
import { compileExamples, showAnnotations } from '../src/site/twoslash.js'

export default defineConfig({
  title: 'Shapewise',
  description: 'Vectors, matrices, binary records and collections whose sizes are types.',
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  outDir: 'dist',
  srcExclude: ['src/**', 'dist/**', 'public/**'],
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    codeTransformers: [showAnnotations],
    config: (markdown) => markdown.use(compileExamples).use(playgroundLinks).use(repositoryLinks),
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/getting-started', activeMatch: '^/(?!$|api/|playground)' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Playground', link: '/playground' },
      { text: 'Demo', link: '/demo/index.html', target: '_self', noIcon: true },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: 'local', options: searchOptions },
    footer: { message: 'Released under the MIT license.' },
  },
  vite: {
    // The editor and the longest pages of the reference pass the default, and each loads only on demand.
    build: { chunkSizeWarningLimit: 1000 },
    // Otherwise the dev server finds the editor's dependencies late, and reloads the playground.
    optimizeDeps: { entries: ['src/playground/editor.ts'] },
  },
})
