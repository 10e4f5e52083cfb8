export { type Frame, frameCodec } from './flac/frame.js'
export { samplesOf } from './flac/samples.js'
export { Flac, type FlacInput, type StreamInfo } from './flac/stream.js'
