// Prints how far streaming a CSV raises this process's memory, as a multiple of the matrix that results.
import { strictEqual } from 'node:assert'
import { Readable } from 'node:stream'
import { readCsvStream } from '@shapewise/io'
import { csvFile, type Digits } from './csv-file.js'

const file = csvFile(process.argv[2] as Digits)
const before = process.memoryUsage.rss()
const { matrix } = await readCsvStream(Readable.from(file.chunks()))
strictEqual(matrix.rows, file.rows)
const peak = process.resourceUsage().maxRSS * 1024
console.log((peak - before) / (matrix.data.length * Float64Array.BYTES_PER_ELEMENT))
