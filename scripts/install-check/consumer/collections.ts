import { chunk, HashMap, zip } from '@shapewise/collections'

export const pixels = chunk([1, 2, 3, 4, 5, 6, 7, 8], 4)
export const count: 2 = pixels.length
export const cells = new HashMap<[number, number], string>().set([1, 2], 'found')
console.log(`${pixels[1]} ${cells.get([1, 2])}`) // => 5,6,7,8 found

// @ts-expect-error the lengths differ
export const mistake = (): unknown => zip([1, 2], [1, 2, 3])
