// The tables for people who come from other libraries are not examples, so their names are checked here.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as codec from '@shapewise/codec'
import * as io from '@shapewise/io'
import * as linalg from '@shapewise/linalg'
import * as tensor from '@shapewise/tensor'
import { expect, test } from 'vitest'
import { docs } from '../folder.js'

const folder = join(docs, 'coming-from')
const LAST_CELL = /\|([^|]*)\|$/gm
const LEADING_NAME = /`([a-z]\w*(?:\.\w+)?)[^`]*`|`[^`]*`/g

const exported = [codec, io, linalg, { tensor }]
  .flatMap((module) => Object.entries<unknown>(module))
  .flatMap(([name, value]) => [name, ...Object.keys(Object(value)).map((member) => `${name}.${member}`)])

test.for(readdirSync(folder))('the table in coming-from/%s names real exports', (page) => {
  const names = [...readFileSync(join(folder, page), 'utf8').matchAll(LAST_CELL)].flatMap(([, cell]) =>
    [...cell.matchAll(LEADING_NAME)].flatMap(([, name]) => name ?? []),
  )
  expect(names).not.toEqual([])
  expect(names.filter((name) => !exported.includes(name))).toEqual([])
})
