// What a generator means by an operation's statuses and parameters. See `permissive.ts` for when this applies.
import { takesHttpDate } from '@routelock/contracts/internal-http'
import { type Answer, type Media, NO_FIELDS, type Parameter } from './api.ts'
import { deref, hasFlag, isAnything, keywordsOf, type Linked, partsOf } from './linked.ts'
import { flattened } from './merge.ts'

/** Notes where the reading departs from the document. */
export type NoteError = (words: string) => void

const USUAL_SUCCESSES = ['200', '201', '202', '204']

export function usualResponses(
  method: string,
  listed: Record<string, Answer>,
  noteError: NoteError,
): Record<string, Answer> {
  const { '2xx': anySuccess, ...all } = listed
  for (const key of Object.keys(all).filter((key) => key.startsWith('1'))) {
    noteError(`${key} response: this status cannot be declared`)
    delete all[key]
  }
  if (anySuccess) {
    const statuses = USUAL_SUCCESSES.filter((status) => status !== '204' || !anySuccess.content.length)
    for (const status of statuses) all[status] ??= anySuccess
    noteError(`2xx response: success statuses are declared one by one, so it stands for ${statuses.join(', ')}`)
  }
  if (all.default && !Object.keys(all).some((key) => /^[23]/.test(key))) all[200] = all.default
  if (!Object.keys(all).length) {
    noteError('responses: there are none, so an empty 200 is assumed')
    all[200] = {
      name: undefined,
      headers: NO_FIELDS,
      content: [],
    }
  }
  const isEmpty = (key: string) => method === 'HEAD' || /^(20[45]|304)$/.test(key)
  return Object.fromEntries(
    Object.entries(all).map(([key, answer]) => [key, isEmpty(key) ? { ...answer, content: [] } : answer]),
  )
}

/** Some generators give every operation a body, and one without fields to those that take none. */
export function usualBody(method: string, listed: Media[]): Media[] {
  const hasFields = ({ schema = {} }: Media) => !schema.properties || Object.keys(schema.properties).length > 0
  return method === 'GET' || method === 'HEAD' ? listed.filter(hasFields) : listed
}

/** A parameter may share its schema with a field, and says for itself which way it travels. */
function withoutDirection(schema: Linked): Linked {
  if (!hasFlag(schema, 'readOnly') && !hasFlag(schema, 'writeOnly')) return schema
  const { readOnly: _, writeOnly: __, ...rest } = flattened(schema) ?? schema
  return rest
}

/** An empty list is not written, so a list that has to be there has an item. */
function withAnItem(schema: Linked): Linked {
  const { type, minItems, prefixItems } = flattened(schema) ?? {}
  return type?.includes('array') && !minItems && !prefixItems ? { allOf: [schema], minItems: 1 } : schema
}

export const usualField = (schema: Linked, isRequired: boolean): Linked => (isRequired ? withAnItem(schema) : schema)

/** HTTP gives these headers a form of their own: a link may be relative, a tag has quotes, and a date is not ISO 8601. */
function withoutFormat(name: string, schema: Linked): Linked {
  if (!/^((content-)?location|referer|etag|if-(none-)?match)$/.test(name) && !takesHttpDate(name)) return schema
  const { format, ...rest } = flattened(schema) ?? {}
  const members = rest.anyOf?.map((member) => withoutFormat(name, member))
  if (members?.some((member, index) => member !== rest.anyOf?.[index])) return { ...rest, anyOf: members }
  return format && rest.type?.includes('string') ? rest : schema
}

/** Whether any text is allowed, and a number or a boolean beside it. On the wire they are one and the same. */
function isAnyScalar(schema: Linked): boolean {
  const parts = partsOf([schema])
  const types = new Set(parts.flatMap(({ type = [] }) => type).filter((type) => type !== 'null'))
  const isAnyText = (part: Linked) => `${keywordsOf(part)}` === 'type' && !!part.type?.includes('string')
  const isMixed = types.size > 1 && !types.has('array') && !types.has('object') && parts.some(isAnyText)
  return isAnything(deref(schema)) || (isMixed && !parts.some((part) => part.allOf || part.default !== undefined))
}

export function usualParameter(parameter: Parameter, place: string, isSent: boolean): Parameter {
  const { required, style } = parameter
  if (isSent && /^(simple|form|cookie)$/.test(style) && isAnyScalar(parameter.schema)) {
    const { description, documentErrors } = deref(parameter.schema)
    const notes = { ...(description && { description }), ...(documentErrors && { documentErrors }) }
    return { ...parameter, schema: { type: 'string', isAnyScalar: true, ...notes } }
  }
  const schema = place === 'header' ? withoutFormat(parameter.name, parameter.schema) : parameter.schema
  return { ...parameter, schema: usualField(withoutDirection(schema), required && style !== 'content') }
}

/** Nothing tells apart two params with no text between them, so they are read as a single text. `params` gains those texts. */
export function withWholeSegments(path: string, params: Map<string, Parameter>, noteError: NoteError): string {
  return path.replace(/(?:\{[^{}/?#]*\}){2,}/g, (text) => {
    const words = text.match(/[^\W_]+/g) ?? ['param']
    const name = words.map((word, index) => (index ? word.replace(/./, (first) => first.toUpperCase()) : word)).join('')
    const schema = { type: 'string' }
    params.set(name, { name, schema, required: true, description: text, style: 'simple', explode: false, rest: false })
    noteError(`params: ${text} is one param, ${name}`)
    return `{${name}}`
  })
}
