// V8 ends the process when its heap is full, but only the thread if that is a worker's. So a command whose files may fill the
// heap runs in one, and can still say what went wrong.
import { statSync } from 'node:fs'
import { InputError } from './input-error.ts'

/** What `import` may need for each byte of a document, with room to spare. */
const HEAP_FOR_EACH_BYTE = 300
const ALWAYS_FITS = 512 * 1024

export const MORE_MEMORY =
  'too large for the memory that Node has. Give it more, as with NODE_OPTIONS=--max-old-space-size=8192.'

const documentsIn = (args: string[]) => args.filter((arg) => /^[^-].*\.(json|ya?ml)$/i.test(arg))

function sizeOf(file: string): number {
  try {
    return statSync(file).size
  } catch {
    // Whoever reads the file says what is wrong with it.
    return 0
  }
}

export function mayFillHeap(args: string[]): boolean {
  const bytes = Math.max(0, ...documentsIn(args).map(sizeOf))
  return (
    bytes > ALWAYS_FITS &&
    bytes * HEAP_FOR_EACH_BYTE > process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit &&
    process.getBuiltinModule('node:worker_threads').isMainThread
  )
}

/** Runs the command line in a worker, and gives its exit code. */
export function inSpareThread(args: string[]): Promise<number> {
  const { Worker } = process.getBuiltinModule('node:worker_threads')
  return new Promise((resolve, reject) =>
    new Worker(new URL('../bin.js', import.meta.url), { argv: args }).on('exit', resolve).on('error', (error) => {
      const isFull = Object(error).code === 'ERR_WORKER_OUT_OF_MEMORY'
      reject(isFull ? new InputError(`${documentsIn(args).join(', ')}: the document is ${MORE_MEMORY}`) : error)
    }),
  )
}
