// What generators mean by the media types that they list. See `permissive.ts` for when this applies.
import { essenceOf, matchesType } from '@routelock/contracts/internal-http'
import type { Media } from './api.ts'
import { childrenOf, deref, isAnything, type Linked, withBases } from './linked.ts'
import { flattened } from './merge.ts'
import { asFile } from './read-keywords.ts'
import { hashOf } from './schema-hash.ts'
import { usualField } from './usual-operation.ts'

const JSON_TYPE = 'application/json'
/** ASP.NET lists these beside JSON for every body. */
const JSON_ALIASES = new Set(['text/json', 'text/plain', 'application/*+json', '*/*'])

export const isForm = (type: string): boolean =>
  /^(multipart\/form-data|application\/x-www-form-urlencoded)$/.test(essenceOf(type))

export const asJsonText = (schema: Linked): Linked => ({ allOf: [schema], 'x-routelock': { effects: ['json-text'] } })

const isBytes = ({ schema }: Media) => !!schema && (!!deref(schema).file || deref(schema).format === 'byte')
const isStructured = ({ schema }: Media) =>
  !!schema && !isAnything(deref(schema)) && !deref(schema).file && deref(schema).type !== 'string'
const isUntold = ({ schema }: Media) => !!schema && isAnything(deref(schema))
const hasSameSchema = (a: Media, b: Media) => hashOf(a.schema ?? {}) === hashOf(b.schema ?? {})

/** Whether a value has parts of its own, which a flat field cannot hold. */
export function isNested(schema: Linked, depth = 0): boolean {
  const { type = [], anyOf = [], properties, items, file } = flattened(schema) ?? {}
  if (file || depth > 8) return false
  if (properties || type.includes('object')) return true
  return (
    anyOf.some((member) => isNested(member, depth + 1)) ||
    (!!items && (isNested(items, depth + 1) || !!deref(items).items))
  )
}

function hasFile(schema: Linked, depth = 0): boolean {
  const { anyOf = [], properties = {}, items = [], file } = flattened(schema) ?? {}
  return (
    !!file || (depth < 4 && [anyOf, Object.values(properties), items].flat().some((part) => hasFile(part, depth + 1)))
  )
}

/** In a union with a file, each member travels in its own way. A `type` beside the members is that of the file's text. */
function withJsonMembers(field: Linked, isItem = false): Linked {
  const { anyOf, type, ...flat } = flattened(field) ?? {}
  if (flat.items && !anyOf && !isItem) {
    const items = withJsonMembers(flat.items, true)
    return items === flat.items ? field : { ...flat, ...(type && { type }), items }
  }
  if (!anyOf?.some((member) => hasFile(member)) || (!type && !anyOf.some((member) => isNested(member)))) return field
  const travelling = (member: Linked): Linked => {
    if (hasFile(member)) return member
    return isNested(member) ? asJsonText(member) : type ? { type, allOf: [member] } : member
  }
  return { ...flat, anyOf: anyOf.map(travelling) }
}

/** In a form, OpenAPI writes an object as JSON, unless the field has a style. */
function withJsonFields(schema: Linked, styles: Media['styles']): Linked {
  const flat = flattened(schema)
  if (!flat) return schema
  const travelsAsJson = (key: string, field: Linked) =>
    !Object.hasOwn(styles, key) && isNested(field) && !hasFile(field)
  const fields = Object.entries(flat.properties ?? {}).map(
    ([key, field]) =>
      [
        key,
        travelsAsJson(key, field)
          ? asJsonText(field)
          : usualField(withJsonMembers(field), !!flat.required?.includes(key)),
      ] as const,
  )
  const anyOf = flat.anyOf?.map((member) => withJsonFields(member, styles))
  const isSame = fields.every(([key, field]) => field === flat.properties?.[key])
  if (isSame && !anyOf?.some((member, index) => member !== flat.anyOf?.[index])) return schema
  const properties = Object.fromEntries(fields)
  return { ...flat, ...(flat.properties && { properties }), ...(anyOf && { anyOf }) }
}

/** OpenAPI 3.1 writes a file as text that has a media type and no encoding. */
const isRawText = ({ type, contentMediaType, contentEncoding }: Linked) =>
  !!type?.includes('string') && !!contentMediaType && !contentEncoding && !/^text\/plain|json$/.test(contentMediaType)

/** Only in a multipart body is such text a file. Elsewhere the same schema is still text. */
function withUploads(schema: Linked, depth = 0): Linked {
  const flat = (depth < 4 && flattened(schema)) || {}
  if (withBases(schema).some(isRawText)) return asFile({ ...flat })
  const { anyOf, items, properties } = flat
  const inner = (part: Linked) => withUploads(part, depth + 1)
  const fields = properties && Object.entries(properties).map(([key, field]) => [key, inner(field)])
  const changed: Linked = {
    ...flat,
    ...(anyOf && { anyOf: anyOf.map(inner) }),
    ...(items && { items: inner(items) }),
    ...(fields && { properties: Object.fromEntries(fields) }),
  }
  const before = childrenOf(flat)
  return childrenOf(changed).every((child, index) => child === before[index]) ? schema : changed
}

const OF_BYTES = /^(image|audio|video|font)\/(?!svg)|^application\/(octet-stream|pdf|g?zip)$/

/** No contract checks the structure of XML or the like. */
function asOpaque(media: Media): Media {
  if (matchesType(JSON_TYPE, media.type) || media.items) return media
  const type = essenceOf(media.type)
  if (isForm(type)) {
    const schema = media.schema && type.startsWith('multipart') ? withUploads(media.schema) : media.schema
    return schema ? { ...media, schema: withJsonFields(schema, media.styles) } : media
  }
  if (!isStructured(media))
    return isBytes(media) || isUntold(media) || (media.schema && OF_BYTES.test(type))
      ? { ...media, schema: { ...BYTES } }
      : media
  const isText = /^text\/|(xml|yaml)$/.test(type)
  const documentErrors = [`the schema of ${type} is not checked`]
  return { ...media, schema: { ...(isText ? { type: 'string' } : BYTES), documentErrors } }
}

const BYTES: Linked = { type: 'object', file: {} }

export function usualContent(given: Media[]): Media[] {
  const listed = given.map((media) => (media.type === '*' ? { ...media, type: '*/*' } : media))
  const distinct = listed.filter(
    ({ type }, index) => listed.findIndex((other) => essenceOf(other.type) === essenceOf(type)) === index,
  )
  const json = distinct.find(({ type }) => essenceOf(type) === JSON_TYPE)
  const meant = distinct.flatMap((media): Media | Media[] => {
    // springdoc adds its default type to those of a download.
    if (json && isBytes(json) && distinct.some((other) => other !== json && isBytes(other)))
      return media === json ? [] : media
    if (!JSON_ALIASES.has(essenceOf(media.type))) return media
    if (json) return hasSameSchema(media, json) ? [] : media
    const isJson = essenceOf(media.type).includes('json') || (essenceOf(media.type) === '*/*' && isStructured(media))
    return isJson ? { ...media, type: JSON_TYPE } : media
  })
  const unique = meant.filter(({ type }, index) => meant.findIndex((other) => other.type === type) === index)
  // The first is the one that a caller gets without asking.
  return unique
    .map(asOpaque)
    .sort((a, b) => Number(essenceOf(b.type) === JSON_TYPE) - Number(essenceOf(a.type) === JSON_TYPE))
}
