// A new field of a request may be harmless to validation, and still overwrite what is stored.
import type { Api, Operation } from '../../read-openapi/api.ts'
import { type Linked, partsOf } from '../../read-openapi/linked.ts'
import type { Judgement } from '../changes/change-kind.ts'
import { updateFillsField } from '../changes/meanings.ts'
import { ERASED_BY_PUT, fieldAdded } from '../changes/values.ts'
import { schemasAt } from '../schemas/cause.ts'
import type { Occurrence } from '../schemas/difference.ts'

/** What a route's body does to a stored resource. */
export interface Write {
  /** Whether a field that is left out is meant to stay as it is. */
  isPartial: boolean
  /** For a PUT: the bodies in which a client gets what it then sends back. */
  read: Linked[]
}

const schemasIn = (content: Operation['body'] = []) => content.flatMap(({ schema }) => schema ?? [])

/** A PATCH is partial. So is a PUT, or a POST to one resource, that requires none of its fields. */
export function isPartial({ method, path, body }: Operation): boolean {
  if (method !== 'PUT' && !(method === 'POST' && path.endsWith('}'))) return method === 'PATCH'
  return !partsOf(schemasIn(body)).some(({ required }) => required?.length)
}

export function writeOf(before: Operation, after: Operation, { exact, operations }: Api): Write {
  const get = after.method === 'PUT' && operations.find(({ method, path }) => method === 'GET' && path === after.path)
  return { isPartial: exact && isPartial(before), read: get ? schemasIn(get.responses[200]?.content) : [] }
}

/** Another judgement for a field that is new in a request's body, if it needs one. */
export function judgeWrite(occurrence: Occurrence, { isPartial, read }: Write): Judgement | undefined {
  const { kind, key, what, field, filledWith, rejected, edges } = occurrence
  if (kind !== fieldAdded.kind || !field || rejected) return
  // The items of a list are replaced whole.
  const isInList = () => edges().some(({ step }) => typeof step === 'string' && step !== '.*')
  if (isPartial && filledWith !== undefined && !isInList()) return updateFillsField({ fallback: filledWith })
  const holders = read.flatMap((root) => partsOf(schemasAt(root, occurrence)))
  if (holders.some(({ properties = {} }) => Object.hasOwn(properties, field.key)))
    return { kind, key, what, effect: ERASED_BY_PUT }
}
