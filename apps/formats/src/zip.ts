export { Zip, type ZipInput, ZipListing } from './zip/archive.js'
export { DEFLATED, type Entry, type EntryInput, STORED, storedEntry } from './zip/entry.js'
