// A later snapshot without what format 1 leaves unsaid, so that two files show no change that is only in the format.
import { isRecord } from '../read-openapi/cursor.ts'

const NEW_FIELDS = new Set(['prefault', 'labels', 'limits', 'kind', 'paramNames'])
const NEW_CODE = /^(defined$|(xor|assignment):)/
const NEW_DEFAULTS = new Set<unknown>(['what its code makes of nothing', 'never filled in'])

function olderExtension(extension: Record<string, unknown>): object | undefined {
  const entries = Object.entries(extension).flatMap(([key, value]) => {
    if (NEW_FIELDS.has(key) || NEW_DEFAULTS.has(value)) return []
    if (key !== 'checks' && key !== 'effects') return [[key, value]]
    const kept = (value as string[]).filter(
      (id) => !NEW_CODE.test(id) && !(key === 'effects' && id.startsWith('record:')),
    )
    return kept.length ? [[key, kept]] : []
  })
  return entries.length ? Object.fromEntries(entries) : undefined
}

export const asFormat1 = (document: unknown): unknown =>
  JSON.parse(JSON.stringify(document), (key, value) =>
    key === 'x-routelock' && isRecord(value) ? olderExtension(value) : value,
  )
