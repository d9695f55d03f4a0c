// Judges witnesses with the zod schemas themselves, read as the client and server read them.
import { derived, issuesOf, type Place, readHeaders, runDerived, type Schema } from '@routelock/contracts/internal'
import { asText, toSent } from '@routelock/sample'

export interface Live {
  schema: Schema
  place: Place
  /** The code's own name for each key that the comparison has renamed. */
  names?: Record<string, string>
}

const PATIENCE = 2000

/** A file stands in a witness as its size and type. */
function withFiles(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value
  if ('fileSize' in value && 'fileType' in value)
    return Object.defineProperty(new File([], 'file', { type: `${value.fileType}` }), 'size', { value: value.fileSize })
  return Array.isArray(value)
    ? value.map(withFiles)
    : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withFiles(member)]))
}

function jsonFor({ schema, place, names }: Live, value: unknown): unknown {
  const fields = value as Record<string, string>
  if (names) return Object.fromEntries(Object.entries(fields).map(([key, member]) => [names[key] ?? key, member]))
  if (place === 'headers')
    return readHeaders(
      schema,
      (name) => fields[name],
      () => fields,
    )
  return place === 'multipart' ? withFiles(value) : structuredClone(value)
}

/** What the code throws, or `undefined`. Code that never answers counts as saying nothing. */
async function failureOf(attempt: () => unknown): Promise<{ thrown: unknown } | 'silent' | undefined> {
  let timer: NodeJS.Timeout | undefined
  try {
    const result = attempt()
    if (!(result instanceof Promise)) return
    const silence = new Promise<'silent'>((resolve) => {
      timer = setTimeout(resolve, PATIENCE, 'silent')
    })
    return await Promise.race([result.then(() => undefined), silence])
  } catch (thrown) {
    return { thrown }
  } finally {
    clearTimeout(timer)
  }
}

const receive = ({ schema, place }: Live, json: unknown) =>
  runDerived(derived(schema, place, false), place === 'json' ? json : asText(json))

export async function maySend(live: Live, value: unknown): Promise<boolean> {
  const { schema, place } = live
  return !(await failureOf(async () => {
    await receive(live, jsonFor(live, value))
    await runDerived(derived(schema, place, true), await toSent(schema, place, jsonFor(live, value)))
  }))
}

/** Whether the receiver rejects a value on account of the place that `keys` lead to. */
export async function rejectsAt(live: Live, value: unknown, keys: (string | number)[]): Promise<boolean> {
  const failure = await failureOf(() => receive(live, jsonFor(live, value)))
  if (typeof failure !== 'object') return false
  const same = (a: unknown, b: unknown) => `${a}`.toLowerCase() === `${live.names?.[`${b}`] ?? b}`.toLowerCase()
  // Code that throws on a value, as a decoder may, has rejected it too.
  return (
    issuesOf(failure.thrown)?.some(({ path }) =>
      path.every((key, index) => index >= keys.length || same(key, keys[index])),
    ) ?? true
  )
}
