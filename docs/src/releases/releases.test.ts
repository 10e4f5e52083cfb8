// What was written or stored with a release must work with today's packages.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { claimedErrors } from '../examples/blocks.js'
import { collectExamples, examplesIn } from '../examples/collect.js'
import { compileTogether } from '../examples/compile.js'
import { verify } from '../examples/verify.js'
import { docs } from '../folder.js'
import { filesUnder, filesWithBlocks, isInHistory, type Release, readReleased, releases } from './history.js'

/** Those that still stand word for word are checked with today's examples. */
const current = new Set(collectExamples().map(({ code }) => code))

function testExamples(release: Release) {
  const all = examplesIn(filesWithBlocks(release), (path) => readReleased(release, path))
  const examples = all.filter(({ code }) => !current.has(code))
  const errorsOf = compileTogether(examples)
  test('had examples', () => expect(all.length).toBeGreaterThan(100))
  for (const example of examples) {
    test(example.name, async () => {
      const errors = errorsOf(example)
      const mistakes = claimedErrors(example.code).length
      // A mistake must still be refused, though the words may have changed.
      if (mistakes > 0) expect(errors).toHaveLength(mistakes)
      else if (example.name in release.corrected) expect(errors).toEqual([])
      else await verify(example.code, errors)
    })
  }
}

/** Runs the release's own test of its golden bytes, with today's package in the place of its source. */
async function testGoldenBytes(release: Release, id: string) {
  const source = `packages/${id}/src`
  const folder = join(docs, '.released', release.version)
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  const [suite, renamed] = [`${source}/golden.test.ts`, `${source}/golden.ts`]
  for (const path of filesUnder(release, `${source}/testing`)) write(path, readReleased(release, path))
  write(renamed, readReleased(release, suite))
  write(`${source}/index.ts`, `export * from '@shapewise/${id}'`)
  await import(join(folder, renamed))
}

for (const release of releases) {
  // CI has the whole history, so there a missing commit is a failure.
  describe.skipIf(!process.env.CI && !isInHistory(release))(`release ${release.version}`, () => {
    if (!isInHistory(release)) {
      test('is in the history', () => expect.unreachable(`commit ${release.commit} is missing`))
      return
    }
    describe('examples', () => testExamples(release))
    for (const id of ['codec', 'io']) describe(`golden bytes of ${id}`, () => testGoldenBytes(release, id))
  })
}
