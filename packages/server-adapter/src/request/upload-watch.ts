// Refuses a multipart body as soon as it has passed what its schema or the limits allow, before the rest is read.
import type { Schema } from '@routelock/contracts'
import { fileBounds, multipartWatcher, type PartHead, requestValidator } from '@routelock/contracts/internal'
import { essenceOf, issuesOf } from '@routelock/contracts/internal-http'
import type { Limits } from './limits.ts'
import { tooMuchText } from './refusal.ts'

/** A body of this size is read whole, so that its refusal lists every issue. */
const SMALL = 64 * 1024

type Bounds = NonNullable<ReturnType<typeof fileBounds>>

/** The part that is arriving. `index` counts the files of its name before it. */
interface Part {
  head: PartHead
  bounds: Bounds | undefined
  index: number
  size: number
}

/** As zod words it. */
const tooBig = (expected: string, path: (string | number)[]) => ({
  '~issues': [{ in: 'body', path, code: 'too_big', message: `Too big: expected ${expected}` }],
})

/** The schema's own issues, with its messages, are what the whole file would have got. */
function tooLargeFile({ head, index }: Part, bounds: Bounds, content: Uint8Array, limits: Limits): unknown {
  const path = bounds.count === undefined ? bounds.path : [...bounds.path, index]
  const beginning = new File([content as BlobPart], head.filename as string, { type: essenceOf(head.type) })
  try {
    Promise.resolve(requestValidator(bounds.file as never, 'multipart', 'body', limits.issues)(beginning)).catch(
      () => {},
    )
  } catch (thrown) {
    const issues = issuesOf(thrown)
    if (issues) return { '~issues': issues.map((issue) => ({ ...issue, path })) }
  }
  return tooBig(`file to have <=${bounds.size} bytes`, path)
}

/** Gives a function to call with all the bytes so far, which throws a refusal or a validation error. */
export function watchUpload(
  contentType: string | undefined,
  schema: Schema,
  limits: Limits,
): (bytes: Uint8Array) => void {
  const counts = new Map<string, number>()
  let part: Part | undefined
  let text = 0

  function begin(head: PartHead): Part {
    // An input that was left empty is sent as a file with no name, and does not count.
    const bounds = head.filename ? fileBounds(schema, head.name) : undefined
    const index = counts.get(head.name) ?? 0
    if (bounds) counts.set(head.name, index + 1)
    if (bounds && index >= (bounds.count ?? Infinity))
      throw tooBig(`array to have <=${bounds.count} items`, bounds.path)
    return { head, bounds, index, size: 0 }
  }

  const watch = multipartWatcher(contentType, schema, limits.fields, (head, content) => {
    if (head !== part?.head) part = begin(head)
    if (head.filename === undefined) text += content.length - part.size
    part.size = content.length
    if (text > limits.body) throw tooMuchText(limits.body)
    if (part.bounds && part.size > part.bounds.size) throw tooLargeFile(part, part.bounds, content, limits)
  })
  return (bytes) => (bytes.length > SMALL ? watch(bytes) : undefined)
}
