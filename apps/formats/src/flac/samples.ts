// From the predictions and residuals of frames to samples (RFC 9639, sections 4.2 and 9.2). Sums take up to 53
// bits, so the arithmetic is in doubles.
import { type Frame, LEFT_SIDE, MID_SIDE, SIDE_RIGHT } from './frame.js'
import { type Flac, streamInfoOf } from './stream.js'

/** The coefficients of the fixed predictors, which extend a polynomial through the last samples. */
const FIXED = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]]

function samplesOfSubframe(
  { body, order, wastedBits = 0 }: Frame['subframes'][number],
  length: number,
): Float64Array {
  const samples = new Float64Array(length)
  if (body.kind === 'constant') samples.fill(body.value)
  else if (body.kind === 'verbatim') samples.set(body.value)
  else {
    const { coefficients, shift } =
      body.kind === 'linear' ? body.value : { coefficients: FIXED[order], shift: 0 }
    samples.set(body.value.warmUp)
    let at = order
    for (const { residuals, length: count } of body.value.partitions) {
      samples.set((residuals.kind === 'rice' ? residuals.value : residuals.value.values) ?? [], at)
      at += count
    }
    const scale = 2 ** -shift
    for (let i = order; i < length; i++) {
      let sum = 0
      for (let j = 0; j < order; j++) sum += coefficients[j] * samples[i - 1 - j]
      samples[i] += Math.floor(sum * scale)
    }
  }
  return wastedBits === 0 ? samples : samples.map((sample) => sample * 2 ** wastedBits)
}

function samplesOfFrame({ header: { channelCode }, blockSize, subframes }: Frame): Float64Array[] {
  const channels = subframes.map((subframe) => samplesOfSubframe(subframe, blockSize))
  const [first, second] = channels
  if (channelCode === LEFT_SIDE) return [first, second.map((side, i) => first[i] - side)]
  if (channelCode === SIDE_RIGHT) return [first.map((side, i) => side + second[i]), second]
  if (channelCode !== MID_SIDE) return channels
  // The mean was rounded down, and the difference tells by how much.
  const left = first.map((mid, i) => mid + Math.ceil(second[i] / 2))
  return [left, second.map((side, i) => left[i] - side)]
}

/**
 * The interleaved samples of a file.
 *
 * @throws Error if a frame has another number of channels than the stream.
 */
export function samplesOf({ metadata, frames }: Flac): Int32Array {
  const { channels } = streamInfoOf(metadata).audio
  const samples = new Int32Array(channels * frames.reduce((sum, { blockSize }) => sum + blockSize, 0))
  let start = 0
  for (const frame of frames) {
    if (frame.channels !== channels)
      throw new Error(`samplesOf: expected ${channels} channels, received ${frame.channels}`)
    for (const [channel, values] of samplesOfFrame(frame).entries()) {
      for (let i = 0; i < values.length; i++) samples[start + i * channels + channel] = values[i]
    }
    start += frame.blockSize * channels
  }
  return samples
}
