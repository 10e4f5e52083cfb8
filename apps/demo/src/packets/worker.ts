import { expose, transfer } from 'comlink'
import type { Report } from '../progress.js'
import { fromPcapng, isPcapng } from './pcapng.js'
import { encodeSample } from './sample.js'
import { type Survey, survey } from './survey.js'

const MAX_BYTES = 500e6

/** A file, or a built-in capture with some bytes cut off its end. */
export type Source = Blob | { readonly packets: number; readonly cut: number }

async function load(source: Source, report: Report): Promise<Uint8Array<ArrayBuffer>> {
  if (source instanceof Blob) {
    if (source.size > MAX_BYTES) throw new Error(`This page opens captures of up to ${MAX_BYTES / 1e6} MB.`)
    report('Reading')
    return new Uint8Array(await source.arrayBuffer())
  }
  report('Encoding packets')
  const bytes = encodeSample(source.packets)
  return bytes.subarray(0, bytes.length - source.cut)
}

const api = {
  /** Only a file that was converted has a note. */
  async open(source: Source, report: Report): Promise<{ survey: Survey; note: string | undefined }> {
    const file = await load(source, report)
    const { bytes, note } = isPcapng(file) ? fromPcapng(file) : { bytes: file, note: undefined }
    return transfer({ survey: survey(bytes, report), note }, [bytes.buffer])
  },
}

export type PacketsApi = typeof api
expose(api)
