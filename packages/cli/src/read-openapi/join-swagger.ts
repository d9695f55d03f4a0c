// The converter of Swagger 2 knows only the document that it is given, and takes a reference for a part that is converted already.
import { type Cursor, isRecord } from './cursor.ts'

const mapEntries = (cursor: Cursor, map: (member: Cursor, key: string) => unknown) =>
  Object.fromEntries(cursor.entries().map(([key, member]) => [key, map(member, key)]))

/** One document in which only schemas are referred to, and all of those are its own `definitions`. */
export function joined(root: Cursor): Record<string, unknown> {
  const definitions: Record<string, unknown> = {}
  const names = new Map(
    root
      .at('definitions')
      .entries()
      .map(([name, { value }]) => [value, name]),
  )

  function nameOf(target: Cursor): string {
    const known = names.get(target.value)
    if (known) return known
    const wanted = target.schemaName ?? `${target.pointer.split('/').at(-1)}`
    const taken = new Set(names.values())
    let name = wanted
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
    names.set(target.value, name)
    definitions[name] = data(target)
    return name
  }

  /** A schema, or anything else that holds no reference but to one. */
  function data(cursor: Cursor): unknown {
    if (Array.isArray(cursor.value)) return cursor.items().map(data)
    if (!isRecord(cursor.value)) return cursor.value
    return mapEntries(cursor, (member, key) => {
      if (
        /^(examples?|default|enum|x-(?!nullable).*)$/.test(key) &&
        !cursor.pointer.endsWith('/properties') &&
        !cursor.pointer.endsWith('/responses')
      )
        return structuredClone(member.value)
      if (key !== '$ref' || typeof member.value !== 'string') return data(member)
      return `#/definitions/${encodeURIComponent(nameOf(cursor.target()).replaceAll('~', '~0').replaceAll('/', '~1'))}`
    })
  }

  const inlined = (cursor: Cursor) => data(cursor.resolved())

  /** A response that is referred to keeps its name, unless its operation gives it other media types. */
  function responseOf(response: Cursor, operation: Cursor): unknown {
    const isShared = `${response.at('$ref').value}`.startsWith('#/responses/') && response.file === root.file
    return isShared && !operation.at('produces').exists ? response.value : inlined(response)
  }

  function operationOf(operation: Cursor): unknown {
    if (!isRecord(operation.value)) return operation.value
    return mapEntries(operation.resolved(), (member, key) => {
      if (key === 'parameters') return member.items().map(inlined)
      if (key !== 'responses') return structuredClone(member.value)
      return mapEntries(member.resolved(), (response, status) =>
        status.startsWith('x-') ? null : responseOf(response, operation),
      )
    })
  }

  const itemOf = (item: Cursor) =>
    mapEntries(item.resolved(), (member, key) =>
      key === 'parameters' ? member.items().map(inlined) : operationOf(member),
    )

  const paths = mapEntries(root.at('paths').resolved(), (item, path) => (path.startsWith('x-') ? null : itemOf(item)))
  const own = mapEntries(root.at('definitions'), data)
  const { parameters: _, ...rest } = structuredClone(root.value as Record<string, unknown>)
  return {
    ...rest,
    paths,
    responses: mapEntries(root.at('responses'), inlined),
    definitions: { ...own, ...definitions },
  }
}
