// What a model passes to a route: each part in JSON, less what is withheld from it.
import type { BodyKind, Route, Schema, ValidationIssue } from '@routelock/contracts'
import {
  inspect,
  kindsIn,
  type PreparedRoute,
  type RequestInput,
  readAsSent,
  withoutFields,
  withUnlistedKeys,
} from '@routelock/contracts/internal'
import { issuesIn } from '@routelock/contracts/internal-http'
import type { Place } from './credentials.ts'

export const PARTS = ['params', 'query', 'headers', 'body'] as const

export type Withheld = (place: Place, name: unknown) => boolean

/** Why a route cannot be a tool, if it cannot. A model reads and writes JSON, and gets one result. */
export function obstacleTo({ body, responses }: PreparedRoute): string | undefined {
  const bodies = Object.entries(responses).map(([status, answer]) => [`${status} response`, answer.body] as const)
  for (const [where, declared] of [['body', body] as const, ...bodies])
    for (const { kind, items, schema } of kindsIn(declared)) {
      if (items) return `its ${where} is a stream`
      if (kind === 'binary' || (schema && inspect(schema).contains((node) => inspect(node).isFile)))
        return `its ${where} has a file`
    }
}

/** The route as a model calls it. Its cookies and the fields that are withheld are left to the instance. */
export function forModel(route: Route, isWithheld: Withheld): Route {
  const [query, headers] = (['query', 'headers'] as const).map(
    (place) => route[place] && withoutFields(route[place], (name) => isWithheld(place, name)),
  )
  return { ...route, query, headers, cookies: undefined }
}

/** The kind of body that a model writes. Of a `media`, that is its JSON or else its first member, which has a key. */
export function bodyOf({ body }: PreparedRoute): [key: string | undefined, kind: BodyKind | undefined] {
  const members = Object.entries(body?.members ?? {})
  return members.find(([, { kind }]) => kind === 'json') ?? members[0] ?? [undefined, body]
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value)

const isEmpty = (value: unknown) =>
  value === undefined || value === null || (isObject(value) && !Object.keys(value).length)

/** Turns a model's JSON into the input of a typed call, which then checks the rest. */
export async function readInput(
  prepared: PreparedRoute,
  json: unknown,
  isWithheld: Withheld,
): Promise<{ input: RequestInput; issues: ValidationIssue[] }> {
  const [type, kind] = bodyOf(prepared)
  const input: RequestInput = {}
  const issues: ValidationIssue[] = []
  const taken = PARTS.filter((part) => prepared.route[part]).join(', ') || 'nothing'
  const refuse = (part: ValidationIssue['in'], what: string) =>
    issues.push({
      in: part,
      path: [],
      code: 'unknown_input',
      message: `${what}. Its input is an object with: ${taken}`,
    })
  if (!isObject(json)) {
    refuse('body', 'This tool takes no such value')
    return { input, issues }
  }

  for (const [key, value] of Object.entries(json))
    if (!PARTS.includes(key as never) && key !== 'cookies' && value !== undefined)
      refuse('body', `This tool has no input named ${JSON.stringify(key)}`)
  for (const part of PARTS) {
    let given = json[part]
    if ((part === 'query' || part === 'headers') && isObject(given))
      given = Object.fromEntries(Object.entries(given).filter(([name]) => !isWithheld(part, name)))
    const schema = (part === 'body' ? kind?.schema : prepared.route[part]) as Schema | undefined
    if (!(part === 'body' ? kind : schema)) {
      if (!isEmpty(given)) refuse(part, `This tool takes no ${part}`)
    } else if (part !== 'body' || given !== undefined || !prepared.body?.optional)
      try {
        const read = schema ? await readAsSent(schema, 'json', part === 'body' ? given : (given ?? {}), part) : given
        const value = part === 'body' && kind?.tolerance ? withUnlistedKeys(read, given, []) : read
        input[part] = part === 'body' && type !== undefined ? { type, data: value } : value
      } catch (thrown) {
        issues.push(...issuesIn(thrown, part))
      }
  }
  return { input, issues }
}
