// The source of a schema that only the snapshot still has.
import { defaultHolder, deref, type Linked, reachedFrom } from '../read-openapi/linked.ts'
import { Space } from '../value-sets/space.ts'
import type { Scope } from '../write-contracts/expression.ts'
import { HELPER, literal } from '../write-contracts/source.ts'
import { writeSchema } from '../write-contracts/write-schema.ts'

export const AS_IT_WAS = '<the schema as it was>'

const MOST_SCHEMAS = 20
const MOST_CHARACTERS = 160

/** Whether it holds what a description only hints at, such as code or the names in an enum. */
const isInexact = ({ 'x-routelock': extension = {}, isRecord, isTemplate, format }: Linked) =>
  isRecord ||
  isTemplate ||
  (format && !extension.type) ||
  Object.keys(extension).some((key) => key !== 'type' && key !== 'extensible')

/** It is a gap unless it is short, and says exactly what the older schema did. */
export function olderSource([schema, ...others]: Linked[], isRequired: boolean): string {
  const reached = schema ? [...reachedFrom([schema])] : []
  const isRecursive = (own: Linked) => own.$ref && reachedFrom([own.$ref]).has(own)
  if (!schema || others.length || reached.length > MOST_SCHEMAS) return AS_IT_WAS
  if (reached.some((own) => isInexact(own) || isRecursive(own))) return AS_IT_WAS
  let isWhole = true
  const scope: Scope = {
    direction: 'request',
    files: true,
    space: new Space('request', true),
    path: '',
    tolerant: false,
    isTolerated: () => false,
    dates: false,
    lose() {
      isWhole = false
    },
    refer: () => undefined,
    write: writeSchema,
    isRecursive: () => false,
  }
  const fallback = defaultHolder(deref(schema))?.default
  const presence = fallback !== undefined ? `.default(${literal(fallback)})` : isRequired ? '' : '.optional()'
  // The importer reads each pattern in Unicode mode. One that had that flag is inexact here.
  const source = (writeSchema(schema, scope).code + presence)
    .replaceAll(HELPER, '')
    .replaceAll('/u)', '/)')
    .replace(/\s*\n\s*/g, ' ')
  return isWhole && source.length <= MOST_CHARACTERS ? source : AS_IT_WAS
}
