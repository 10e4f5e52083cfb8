// Finds and loads the files in `suites/`, whether they run as built JavaScript or as TypeScript source.
import { readdirSync } from 'node:fs'
import { extname } from 'node:path'
import type { Group, Suite } from './rows.js'

export const EXTENSION = extname(import.meta.url)

const FOLDER = new URL('../suites/', import.meta.url)

export function suiteNames(): string[] {
  return readdirSync(FOLDER)
    .filter((file) => extname(file) === EXTENSION && !file.endsWith('.d.ts'))
    .map((file) => file.slice(0, -EXTENSION.length))
    .sort()
}

export async function loadSuite(name: string): Promise<{ groups: Group[]; warmUp: Suite['warmUp'] }> {
  const url = new URL(name + EXTENSION, FOLDER).href
  const suite: Suite = await import(url)
  const groups: Group[] = []
  for (const [i, variant] of (suite.variants ?? [undefined]).entries()) {
    const copy: Suite = i === 0 ? suite : await import(`${url}?variant=${i}`)
    groups.push(...copy.default(variant as never))
  }
  return { groups, warmUp: suite.warmUp }
}
