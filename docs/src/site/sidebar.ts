import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { DefaultTheme } from 'vitepress'
import { docs } from '../folder.js'

type Item = DefaultTheme.SidebarItem

/** Each entry is the start of a path. A page goes where it first matches, so a new one needs no entry. */
const SECTIONS: Record<string, string[]> = {
  Start: ['getting-started', 'sizes'],
  'Linear algebra': [
    'guide/linalg',
    'guide/graphics',
    'guide/solving',
    'guide/decompositions',
    'guide/tensor',
    'guide/sparse',
    'guide/backends',
  ],
  'Binary data': ['guide/codec'],
  'More packages': ['guide/dim', 'guide/'],
  Recipes: ['recipes/camera', 'recipes/kalman', 'recipes/regression', 'recipes/'],
  'Coming from': ['coming-from/gl-matrix', 'coming-from/numpy', 'coming-from/'],
  About: ['limits', 'performance', 'architecture', 'test-files'],
}

const read = (path: string): string => readFileSync(join(docs, path), 'utf8')

function manual(): Item[] {
  const unplaced = new Set(
    ['', 'guide/', 'recipes/', 'coming-from/']
      .flatMap((folder) => readdirSync(join(docs, folder)).map((file) => folder + file))
      .filter((path) => path.endsWith('.md'))
      .map((path) => path.slice(0, -'.md'.length))
      .sort(),
  )
  return Object.entries(SECTIONS).map(([text, starts]) => ({
    text,
    items: starts
      .flatMap((start) => [...unplaced].filter((page) => page.startsWith(start) && unplaced.delete(page)))
      .map((page) => ({
        text: /^# (?:Coming from )?(.*)/m.exec(read(`${page}.md`))?.[1].replaceAll('`', ''),
        link: `/${page}`,
      })),
  }))
}

function reference(): Item[] {
  return [{ text: 'API reference', link: '/api/' }, ...JSON.parse(read('api/sidebar.json'))]
}

export function sidebar(): DefaultTheme.Sidebar {
  return { '/api/': reference(), '/': manual() }
}
