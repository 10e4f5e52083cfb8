import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readCsv, readCsvStream } from '../index.js'
import { dressedTable } from '../testing/dressed-tables.js'
import { rowsOf, seeded } from '../testing/support.js'

function outcome(input) {
  try {
    return readCsv(input)
  } catch (error) {
    return error
  }
}

test('a dressed table gives its own numbers, or an error that names an option', () => {
  const tables = fc.sample(dressedTable, { ...seeded, numRuns: 2000 })
  let refused = 0
  for (const { text, bytes, numbers } of tables) {
    const result = outcome(bytes)
    if (result.option) refused++
    else expect(result.matrix ? rowsOf(result.matrix) : result, text).toEqual(numbers)
  }
  expect(refused).toBeLessThan(tables.length / 10)
})

test('whole and streamed reads agree at every cut', async () => {
  async function* cutAt(bytes, at) {
    yield bytes.subarray(0, at)
    yield bytes.subarray(at)
  }
  const comparable = (result) => (result instanceof Error ? result.message.replace(/^\w+/, '') : result)
  for (const { bytes } of fc.sample(dressedTable, { ...seeded, numRuns: 10 })) {
    const whole = comparable(outcome(bytes))
    for (let at = 0; at <= bytes.length; at++) {
      expect(comparable(await readCsvStream(cutAt(bytes, at)).catch((error) => error))).toEqual(whole)
    }
  }
})

test('they agree past the sample too', async () => {
  const start = `n,x\n${`${'a'.repeat(3300)},1\n`.repeat(20)}`
  const rest = '#b,2\r\n# pipe, "wide\n"c\r\nd",3\n#e,"4\n\nTotal,25\n\nSource: "ONS"\n'
  const whole = readCsv(start + rest)
  expect(whole.matrix.rows).toBe(22)
  for (let at = 0; at <= rest.length; at++) {
    const chunks = (async function* () {
      yield* [start, rest.slice(0, at), rest.slice(at)]
    })()
    expect(await readCsvStream(chunks)).toEqual(whole)
  }
})
