import { essenceOf, matchesType } from '@routelock/contracts/internal-http'
import type { Media } from '../read-openapi/api.ts'
import { deref, isAnything, keywordsOf, type Linked } from '../read-openapi/linked.ts'
import { parametersOf } from '../read-openapi/media-parameters.ts'
import { flattened } from '../read-openapi/merge.ts'
import { isForm } from '../read-openapi/usual-content.ts'
import { hasJsonLines } from '../read-openapi/usual-streams.ts'
import { asValue } from './example-values.ts'
import { type Expression, type Scope, unionOf, withExamples } from './expression.ts'
import { camelCase, enclose, HELPER, keyOf, literal, Names, quote, Z } from './source.ts'
import { tolerantFor } from './tolerance.ts'
import { writeObject } from './write-containers.ts'
import { asTextField } from './write-fields.ts'
import { writeSchema } from './write-schema.ts'

function writeStream({ type, items, framing: { end, text } = {} }: Media, scope: Scope): string | undefined {
  if (!items || scope.direction !== 'response') return
  if (essenceOf(type) === 'text/event-stream') {
    const events = Object.entries(items).map(([event, item]) => `${keyOf(event)}: ${writeSchema(item, scope).code}`)
    const options = text?.length || end ? `, ${literal({ ...(text?.length && { text }), ...(end && { end }) })}` : ''
    return enclose(`${HELPER}sse({`, events, `}${options})`)
  }
  if (!items.item || !(hasJsonLines(type) || matchesType('application/json', type))) return
  const options = essenceOf(type) === 'application/x-ndjson' ? '' : `, ${literal({ contentType: essenceOf(type) })}`
  return `${HELPER}ndjson(${writeSchema(items.item, scope).code}${options})`
}

export const isJson = ({ type, kind, schema = {} }: Media): boolean =>
  (kind ? kind === 'json' : matchesType('application/json', type) && !type.includes('*')) && !deref(schema).file

function writeJson(media: Media, optional: string, scope: Scope): string | undefined {
  const { type, schema = {}, examples, isAnyType } = media
  if (isAnyType) return `${HELPER}orAnyType(${writeSchema(schema, scope).code})`
  if (!isJson(media)) return
  const code = withExamples(writeSchema(schema, scope), examples().map(asValue)).code + optional
  const contentType = scope.direction === 'request' && parametersOf(type).size ? type : essenceOf(type)
  return contentType === 'application/json' ? code : `${HELPER}json(${code}, { contentType: ${quote(contentType)} })`
}

/** The object of a form, or a union of such objects. */
function writeFormFields(schema: Linked, { styles }: Media, scope: Scope): Expression | undefined {
  const { anyOf, oneOf = anyOf, ...object } = flattened(schema) ?? {}
  if (oneOf) {
    const members = oneOf.map((member) => writeFormFields({ allOf: [member, object] }, { styles } as Media, scope))
    return members.every((member) => member !== undefined) ? unionOf(members) : undefined
  }
  if (object.file || !(object.properties || object.type?.includes('object'))) return
  for (const key of keywordsOf(object))
    if (/^(not|if|dependent)/.test(key)) scope.lose(scope.path, `"${key}" is not checked`)
  const styleOf = (key: string) => (Object.hasOwn(styles, key) && styles[key]) || { style: 'form', explode: true }
  return writeObject(object, scope, [], (field) => asTextField(field, styleOf(field.key), 'form'))
}

function writeForm(media: Media, optional: string, scope: Scope): string | undefined {
  if (!isForm(media.type) || !media.schema || media.kind) return
  const files = essenceOf(media.type) === 'multipart/form-data'
  const fields = writeFormFields(media.schema, media, { ...scope, files })
  return fields && `${HELPER}${files ? 'multipart' : 'form'}(${fields.code}${optional})`
}

/** Text or bytes. */
function writeRaw({ type: given, schema = {}, items }: Media, scope: Scope): string {
  const type = essenceOf(given)
  const isBytes = !!deref(schema).file || isAnything(deref(schema))
  const isText = scope.space
    .termOf(schema)
    .branches()
    .every((branch) => branch.type === 'string')
  for (const error of schema.documentErrors ?? []) scope.lose(scope.path, error)
  if (items || !(isBytes || isText)) scope.lose(scope.path, `the schema of ${type} is not checked`)
  const mayBeText = !type.includes('*') && !items && type !== 'text/event-stream' && !deref(schema).file
  if (!mayBeText || !(/^text\/|(xml|yaml)$/.test(type) || (isText && !isBytes)))
    return type === '*/*' ? `${HELPER}binary()` : `${HELPER}binary({ contentType: ${quote(type)} })`
  const text = isText ? writeSchema(schema, scope).code : `${Z}.string()`
  const options = [
    ...(type === 'text/plain' ? [] : [`contentType: ${quote(type)}`]),
    ...(text === `${Z}.string()` ? [] : [`schema: ${text}`]),
  ]
  return options.length ? enclose(`${HELPER}text({`, options, '})') : `${HELPER}text()`
}

function optionalIf(isOptional: boolean, kind: string, scope: Scope): string {
  if (isOptional && scope.direction === 'request') return `${HELPER}optionalBody(${kind})`
  if (isOptional) scope.lose(scope.path, 'an optional body of this type becomes required', 'refuses')
  return kind
}

function tolerantIf(tolerance: Media['tolerance'], kind: string): string {
  if (!tolerance) return kind
  return `${HELPER}tolerant(${kind}${tolerance.omit.length ? `, ${literal(tolerance)}` : ''})`
}

function writeKind(media: Media, optional: string, scope: Scope): string {
  const kind =
    writeStream(media, scope) ??
    writeJson(media, optional, tolerantFor(media.schema ?? {}, scope)) ??
    writeForm(media, optional, scope) ??
    optionalIf(!!optional, writeRaw(media, scope), scope)
  return tolerantIf(media.tolerance, kind)
}

const USUAL_KEYS: Record<string, string> = {
  'application/x-www-form-urlencoded': 'form',
  'multipart/form-data': 'multipart',
  'application/octet-stream': 'bytes',
  'text/plain': 'text',
  '*/*': 'any',
}

function keyFor({ type, key }: Media): string {
  const [group = '', subtype = ''] = essenceOf(type).split('/')
  return key ?? USUAL_KEYS[essenceOf(type)] ?? camelCase(subtype === '*' ? group : subtype.replace(/^(x-|vnd\.)/, ''))
}

/** The body kind for some content, or `undefined` if there is none. */
export function writeBody(content: Media[], required: boolean, scope: Scope): string | undefined {
  const [first, second] = content
  if (!first) return
  if (!second && !first.key) return writeKind(first, required && !first.optional ? '' : '.optional()', scope)
  const keys = new Names([], new Set())
  const members = content.map((media) => `${keyOf(keys.claim(keyFor(media), 'other'))}: ${writeKind(media, '', scope)}`)
  const body = optionalIf(!required, enclose(`${HELPER}media({`, members, '})'), scope)
  return scope.direction === 'response' && content.some(({ tolerance }) => tolerance)
    ? tolerantIf({ omit: [] }, body)
    : body
}
