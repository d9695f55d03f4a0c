// The converter of Swagger 2 knows only the document that it is given, and takes a reference for a part that is converted already.
import { InputError } from '../io/input-error.ts'
import { type Cursor, ifReadable, isRecord } from './cursor.ts'
import { mappedBy } from './named-schemas.ts'
import { withWrittenValues } from './written-schema.ts'

/** Where the converted document keeps the errors of the parts that cannot be read. Whoever refers to one gets it thrown. */
export const UNREADABLE = 'x-unreadable'

const TEXTS = /^(name|operationId|summary|description|title)$/

const mapEntries = (cursor: Cursor, map: (member: Cursor, key: string) => unknown) =>
  Object.fromEntries(cursor.entries().map(([key, member]) => [key, map(member, key)]))

/** One document in which only schemas are referred to, and all of those are its own `definitions`. It adds to `errors`. */
export function joined(root: Cursor, errors: InputError[]): Record<string, unknown> {
  function orUnreadable<T>(read: () => T): T | { $ref: string } {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      return { $ref: `#/${UNREADABLE}/${errors.push(error) - 1}` }
    }
  }

  const definitions: Record<string, unknown> = {}
  const given = root.at('definitions').entries()
  // A definition that only refers to another file is the schema there.
  const listed = given.map(([name, own]) => {
    const target = `${Object.keys(Object(own.value))}` === '$ref' && ifReadable(() => own.target())
    return [name, target && target.file !== root.file ? target : own] as const
  })
  const names = new Map(given.map(([name, { value }]) => [value, name]))
  for (const [name, { value }] of listed) if (!names.has(value)) names.set(value, name)

  function nameOf(target: Cursor): string {
    const known = names.get(target.value)
    if (known) return known
    const wanted = target.schemaName ?? `${target.pointer.split('/').at(-1)}`
    const taken = new Set(names.values())
    let name = wanted
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
    names.set(target.value, name)
    // grpc-gateway keeps the items of its streams apart, and mostly gives them this title too.
    const isItem = target.pointer.startsWith('/x-stream-definitions/')
    definitions[name] = isItem ? { ...Object(data(target)), title: `Stream result of ${wanted}` } : data(target)
    return name
  }

  const referenceTo = (target: Cursor) =>
    `#/definitions/${encodeURIComponent(nameOf(target).replaceAll('~', '~0').replaceAll('/', '~1'))}`

  /** A schema, or anything else that holds no reference but to one. */
  function data(cursor: Cursor): unknown {
    const { value, key: own, parent, spelling } = cursor
    if (Array.isArray(value)) return cursor.items().map(data)
    if (!isRecord(value))
      return spelling && value !== null && (TEXTS.test(`${own}`) || parent?.key === 'required') ? spelling : value
    const holdsNames = own === 'properties' || own === 'responses' || own === 'headers'
    const written = holdsNames ? value : withWrittenValues(cursor)
    return orUnreadable(() =>
      mapEntries(cursor, (member, key) => {
        if (!holdsNames && /^(examples?|default|enum|pattern|x-(?!nullable).*)$/.test(key))
          return structuredClone(written[key])
        if (typeof member.value !== 'string') return data(member)
        if (key === '$ref') return referenceTo(cursor.target())
        const child = own === 'mapping' && parent?.key === 'discriminator' && mappedBy(member, parent.parent as Cursor)
        return child ? referenceTo(child).replace('definitions', 'components/schemas') : member.value
      }),
    )
  }

  const inlined = (cursor: Cursor) => data(cursor.resolved())

  /** The converter drops a format that OpenAPI 3 has no style for. As a field that no reader knows, it is reported. */
  function parameterOf(cursor: Cursor): unknown {
    const parameter = Object(inlined(cursor))
    const { collectionFormat: format = 'csv', in: place } = parameter
    const hasStyle = format === 'csv' || (format !== 'tsv' && (place === 'query' || place === 'formData'))
    return hasStyle ? parameter : { ...parameter, [`collectionFormat: ${format}`]: true }
  }

  /** A response may refer to the schema of its body. */
  const inlinedResponse = (response: Cursor) =>
    orUnreadable(() =>
      `${response.at('$ref').value}`.includes('#/definitions/') ? { schema: data(response) } : inlined(response),
    )

  /** A response that is referred to keeps its name, unless its operation gives it other media types. */
  function responseOf(response: Cursor, operation: Cursor): unknown {
    const isShared = `${response.at('$ref').value}`.startsWith('#/responses/') && response.file === root.file
    return isShared && !operation.at('produces').exists && ifReadable(() => response.target())
      ? structuredClone(response.value)
      : inlinedResponse(response)
  }

  function operationOf(operation: Cursor): unknown {
    if (!isRecord(operation.value)) return operation.value
    return mapEntries(operation.resolved(), (member, key) => {
      if (key === 'parameters') return member.items().map(parameterOf)
      if (key !== 'responses') return structuredClone(member.value)
      return mapEntries(member.resolved(), (response, status) =>
        status.startsWith('x-') ? null : responseOf(response, operation),
      )
    })
  }

  const itemOf = (item: Cursor) =>
    mapEntries(item.resolved(), (member, key) =>
      key === 'parameters' ? member.items().map(parameterOf) : orUnreadable(() => operationOf(member)),
    )

  const paths = mapEntries(root.at('paths').resolved(), (item, path) =>
    path.startsWith('x-') ? null : orUnreadable(() => itemOf(item)),
  )
  const own = Object.fromEntries(listed.map(([name, schema]) => [name, data(schema)]))
  const { parameters: _, ...rest } = structuredClone(root.value as Record<string, unknown>)
  return {
    ...rest,
    paths,
    responses: mapEntries(root.at('responses'), inlinedResponse),
    definitions: { ...own, ...definitions },
  }
}
