import { readCsv, readNpy, writeNpy } from '@shapewise/io'

export const table = readCsv('x;y\n1,5;2\n3;4\n', { cols: 2 })
export const width: 2 = table.matrix.cols
export const copy = readNpy(writeNpy(table.matrix))
console.log(`${table.columns} ${copy.data}`) // => x,y 1.5,3,2,4

// @ts-expect-error the table has two columns
export const mistake: 3 = table.matrix.cols
