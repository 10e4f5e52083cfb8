import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { DefaultTheme } from 'vitepress'
import { docs } from '../folder.js'

/** A page under its own title. */
function item(page: string): DefaultTheme.SidebarItem {
  const title = /^# (.*)/m.exec(readFileSync(join(docs, `${page}.md`), 'utf8'))?.[1]
  return { text: title?.replaceAll('`', ''), link: `/${page}` }
}

/** Every page of a folder: first those whose names start as listed, in that order. */
function folder(name: string, order: string[]): DefaultTheme.SidebarItem[] {
  const pages = readdirSync(join(docs, name))
    .map((file) => file.replace(/\.md$/, ''))
    .sort()
  const ordered = order.flatMap((start) => pages.filter((page) => page.startsWith(start)))
  return [...new Set([...ordered, ...pages])].map((page) => item(`${name}/${page}`))
}

export function sidebar(): DefaultTheme.Sidebar {
  const reference = JSON.parse(readFileSync(join(docs, 'api/typedoc-sidebar.json'), 'utf8'))
  return {
    '/api/': [{ text: 'API reference', link: '/api/', items: reference }],
    '/': [
      { text: 'Start', items: ['getting-started', 'sizes'].map(item) },
      {
        text: 'Guides',
        items: folder('guide', [
          'dim',
          'linalg',
          'graphics',
          'solving',
          'decompositions',
          'codec',
          'collections',
        ]),
      },
      { text: 'Recipes', items: folder('recipes', ['camera', 'kalman', 'regression']) },
      { text: 'Coming from', items: folder('coming-from', ['gl-matrix', 'numpy']) },
      { text: 'About', items: ['limits', 'performance', 'architecture'].map(item) },
    ],
  }
}
