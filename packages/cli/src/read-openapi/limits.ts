// What keeps a huge or deep file from ending the process without a message.
import { InputError } from '../io/input-error.ts'
import { MORE_MEMORY } from '../io/spare-thread.ts'

export const MOST_DEPTH = 256

/** No heap that Node starts with is too small for this. */
const ALWAYS_FITS = 512 * 1024

/** V8 counts the young generation in its limit, and nothing that lasts can stay there. */
const YOUNG_BYTES = 192 * 1024 * 1024

export const tooDeep = (label: string, path: (string | number)[]): InputError =>
  new InputError(`${label}#/${path.slice(0, 6).join('/')}/…: nested more than ${MOST_DEPTH} deep`)

/** Nearly every key and value follows one of these. */
function countValues(text: string): number {
  let count = 0
  for (const mark of [':', ',', '\n', '['])
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++
  return count
}

function freeBytes(): number {
  const { heap_size_limit, used_heap_size } = process.getBuiltinModule('node:v8').getHeapStatistics()
  return Math.max(heap_size_limit - YOUNG_BYTES, heap_size_limit / 4) - used_heap_size
}

/** Whether the heap has room for a parser that takes so many bytes for each key or value. */
export const fitsInMemory = (text: string, bytesEach: number): boolean =>
  text.length < ALWAYS_FITS ||
  text.length * bytesEach < freeBytes() ||
  countValues(text) * bytesEach + text.length < freeBytes()

export const tooLarge = (label: string): InputError => new InputError(`${label}: the file is ${MORE_MEMORY}`)
