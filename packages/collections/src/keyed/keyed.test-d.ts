import { expectAssignable, expectError, expectType } from 'tsd'
import { HashMap, HashSet, interner, type MemoizedWithDelete, memoize, memoizeRecursive } from '../index.js'
import { the } from '../testing/types.js'

type Point = [number, number]
const board = new HashMap<Point, string>()
const visited = new HashSet<Point>()

expectAssignable<Map<Point, string>>(board)
expectAssignable<Set<Point>>(visited)
expectType<string | undefined>(board.get([1, 2]))
expectType<[Point, string][]>([...board])
expectType<HashMap<string, number>>(new HashMap([['a', 1]]))
expectType<HashSet<Point | string>>(visited.union(new Set(['a'])))
expectError(board.get([1, 2, 3]))
expectError(visited.union([[1, 2]]))
expectError(new HashSet<string>([], { hash: (text: string) => text }))

const intern = interner()
expectType<readonly [number, { readonly x: string }]>(intern([1, { x: 'a' }]))
expectType<Uint8Array>(intern(the<Uint8Array>()))

const repeat = memoize((text: string, times: number) => text.repeat(times), { maxSize: 10 })
expectType<MemoizedWithDelete<[text: string, times: number], string>>(repeat)
expectError(repeat('a'))
expectError(
  memoize(function (this: Date) {
    return this.getTime()
  }),
)
const factorial = memoizeRecursive<[n: number], number>((self, n) => (n ? n * self(n - 1) : 1))
expectType<MemoizedWithDelete<[n: number], number>>(factorial)
expectError(memoizeRecursive<[n: number], number>((self) => self('1')))
