import { essenceOf, matchesType } from '@routelock/contracts/internal'
import type { Media } from '../read-openapi/api.ts'
import { deref, isAnything, keywordsOf, withBases } from '../read-openapi/linked.ts'
import type { Scope } from './expression.ts'
import { mergeParts, ownPart } from './merge.ts'
import { enclose, keyOf, quote } from './source.ts'
import { writeObject } from './write-containers.ts'
import { asTextField } from './write-fields.ts'
import { writeSchema } from './write-schema.ts'

const FORMS = ['multipart/form-data', 'application/x-www-form-urlencoded']

function rankOf({ type }: Media): number {
  const index = ['application/json', ...FORMS].indexOf(essenceOf(type))
  return index < 0 ? (matchesType('application/json', type) ? 0.5 : FORMS.length + 1) : index
}

/** The body kind for some content, or `undefined` if there is none. A contract has one media type, so the most useful is taken. */
export function writeBody(content: Media[], required: boolean, scope: Scope): string | undefined {
  const [media, ...others] = content.toSorted((a, b) => rankOf(a) - rankOf(b))
  if (!media) return
  const lose = (what: string) => scope.lose(scope.path, what)
  const { schema = {}, items } = media
  const type = essenceOf(media.type)
  const optional = required && !media.optional ? '' : '.optional()'
  const branches = scope.space.termOf(schema).branches()
  const isBytes = !!deref(schema).file || isAnything(deref(schema))
  const isText = branches.every((branch) => branch.type === 'string')
  if (others.length) lose(`only ${type} is carried over, not ${others.map((other) => other.type).join(' or ')}`)

  if (items && scope.direction === 'response') {
    if (items.item && matchesType('application/x-ndjson', type)) {
      if (type !== 'application/x-ndjson') lose(`${type} becomes application/x-ndjson`)
      return `ndjson(${writeSchema(items.item, scope).code})`
    }
    if (!items.item && type === 'text/event-stream')
      return enclose(
        'sse({',
        Object.entries(items).map(([event, item]) => `${keyOf(event)}: ${writeSchema(item, scope).code}`),
        '})',
      )
  }
  if (matchesType('application/json', type) || (type === '*/*' && !isBytes && !isText)) {
    if (type !== 'application/json') lose(`${type} becomes application/json`)
    return writeSchema(schema, scope).code + optional
  }
  const object = FORMS.includes(type) && !isBytes && mergeParts(withBases(schema).toReversed().map(ownPart))
  if (object && !object.anyOf && !object.oneOf && (object.properties || object.type === 'object')) {
    const isMultipart = type === FORMS[0]
    for (const key of keywordsOf(object)) if (/^(not|if|dependent)/.test(key)) lose(`"${key}" is not checked`)
    const fields = writeObject(object, { ...scope, files: isMultipart }, [], (field) =>
      asTextField(
        field,
        (Object.hasOwn(media.styles, field.key) && media.styles[field.key]) || { style: 'form', explode: true },
        'form',
      ),
    )
    return `${isMultipart ? 'multipart' : 'form'}(${fields.code}${optional})`
  }

  if (optional) lose('an optional body of this type becomes required')
  if (items || !(isBytes || isText)) lose(`the schema of ${type} is not checked`)
  const isReadable =
    !type.includes('*') &&
    !items &&
    type !== 'text/event-stream' &&
    !deref(schema).file &&
    (/^text\/|xml$/.test(type) || (isText && !isBytes))
  if (!isReadable) return type === '*/*' ? 'binary()' : `binary({ contentType: ${quote(type)} })`
  const text = isText ? writeSchema(schema, scope).code : 'z.string()'
  const options = [
    ...(type === 'text/plain' ? [] : [`contentType: ${quote(type)}`]),
    ...(text === 'z.string()' ? [] : [`schema: ${text}`]),
  ]
  return options.length ? enclose('text({', options, '})') : 'text()'
}
