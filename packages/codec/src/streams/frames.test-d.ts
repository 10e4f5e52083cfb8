import { expectError, expectType } from 'tsd'
import * as c from '../index.js'

declare const body: ReadableStream<Uint8Array>
const Word = c.utf8(c.u8)

expectType<string[]>(c.frames(Word).push(new ArrayBuffer(1)))
expectType<AsyncGenerator<string, void, undefined>>(c.readFrames(Word, [new Uint8Array(1)]))
expectType<ReadableStream<string>>(body.pipeThrough(c.frameStream(Word)))
expectType<c.Span<string>>(c.trace(Word, new Uint8Array(1)))
expectType<c.Layout>(c.layout(Word))
expectError(c.frames(c.bytes('size')))
