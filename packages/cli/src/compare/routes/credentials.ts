// A credential is a header, a cookie or a field of the query, whether a route declares it as that or as its security.
import type { Fields, Operation } from '../../read-openapi/api.ts'
import type { Linked } from '../../read-openapi/linked.ts'

export type Requirement = Operation['security'][number]
export type Scheme = Requirement[string]

const PLACES = { header: 'headers', cookie: 'cookies', query: 'query' } as const

export type CredentialPlace = keyof typeof PLACES

export const requirementsOf = ({ security }: Operation): Requirement[] => (security.length ? security : [{}])

/** Where a scheme's credential travels, and the text that it may be. */
function fieldOf({
  type,
  scheme = 'bearer',
  in: place,
  name,
}: Scheme): { place: unknown; name: string; schema: Linked } | undefined {
  if (type === 'mutualTLS') return
  if (type === 'apiKey')
    return {
      place,
      name: place === 'header' ? `${name}`.toLowerCase() : `${name}`,
      schema: { type: 'string', minLength: 1 },
    }
  const word = `${scheme}`
    .toLowerCase()
    .replace(/\W/g, '\\$&')
    .replace(/^./, (first) => first.toUpperCase())
  return { place: 'header', name: 'authorization', schema: { type: 'string', pattern: `^${word} [!-~]+$` } }
}

/** The credentials of an operation that travel in one place, with whether every call has them. */
function credentialsIn(
  operation: Operation,
  place: CredentialPlace,
): Map<string, { schema: Linked; required: boolean }> {
  const fields = requirementsOf(operation).map((schemes) =>
    Object.values(schemes)
      .map(fieldOf)
      .filter((own) => own?.place === place),
  )
  const entry = (name: string) => {
    const schemas = fields.flat().flatMap((own) => (own?.name === name ? own.schema : []))
    const required = fields.every((own) => own.some((field) => field?.name === name))
    return [name, { schema: schemas.length > 1 ? { anyOf: schemas } : (schemas[0] as Linked), required }] as const
  }
  return new Map(fields.flat().map((own) => entry(own?.name as string)))
}

/** A version's fields in one place, with each of its credentials that only the other version declares as a field. */
export function withCredentials(own: Operation, other: Operation, place: CredentialPlace, isSender: boolean): Fields {
  const { list, schema } = own[PLACES[place]]
  const declares = (operation: Operation, name: string) =>
    operation[PLACES[place]].list.some((field) => field.name === name)
  const added = [...credentialsIn(own, place)].filter(([name]) => declares(other, name) && !declares(own, name))
  if (!added.length || !schema.properties) return own[PLACES[place]]
  // A guard takes any text, and the security of the two versions is compared on its own.
  const properties = added.map(([name, field]) => [name, isSender ? field.schema : { type: 'string' }])
  const required = added.flatMap(([name, field]) => (isSender && field.required ? name : []))
  return {
    list,
    schema: {
      ...schema,
      properties: { ...schema.properties, ...Object.fromEntries(properties) },
      required: [...(schema.required ?? []), ...required].sort(),
    },
  }
}

/** The API keys that an operation's callers send as required fields. */
export function keysInFields(operation: Operation): Requirement {
  const schemes = Object.entries(PLACES).flatMap(([place, part]) =>
    operation[part].list.flatMap(({ name, required }) =>
      required ? [[`${place} ${name}`, { type: 'apiKey', in: place, name, scopes: [] }]] : [],
    ),
  )
  return Object.fromEntries(schemes)
}
