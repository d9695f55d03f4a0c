import {
  inspect,
  type Node,
  PLACES,
  type Place,
  type PreparedRoute,
  type RequestInput,
} from '@routelock/contracts/internal'
import type { Random } from '@routelock/sample'
import { sampleBody, samplePart, toSent } from '@routelock/sample/contracts'
import { InputError } from '../io/input-error.ts'
import type { Contracts } from '../load-contracts/load-module.ts'
import { SECRET_NAME, type Target } from './target.ts'

/** The first record of a list may be null, or lack a field. */
const MOST_ITEMS = 10

export type Named = Contracts['routes'][number]

function fieldsOf(
  { route, body }: PreparedRoute,
  part: keyof typeof PLACES | 'body',
): Record<string, Node> | undefined {
  const schema = part === 'body' ? body?.schema : route[part]
  return schema && inspect(schema).shape
}

/** Makes valid requests, with real values where any are known: from `--example`, or seen in earlier answers. */
export class Examples {
  private readonly given = new Map<string, string>()
  /** By key, then by the path of the answer that held it. */
  private readonly seen = new Map<string, Map<string, string>>()

  constructor(examples: string[], routes: Named[], target: Target) {
    const known = routes.flatMap(({ name, prepared }) =>
      (['params', 'query', 'headers', 'cookies', 'body'] as const)
        .flatMap((part) => Object.keys(fieldsOf(prepared, part) ?? {}))
        .flatMap((key) => [key, `${name}.${key}`]),
    )
    for (const example of examples) {
      const [, name = '', value] = /^([^=]+)=(.*)$/s.exec(example) ?? []
      if (value === undefined) throw new InputError('--example takes name=value, or route.name=value')
      if (!known.includes(name))
        throw new InputError(
          `--example ${name}: no route has a param, query field, header, cookie or body field of that name`,
        )
      if (SECRET_NAME.test(name.replace(/.*\./, '').replace('author', ''))) target.conceal(value)
      this.given.set(name, value)
    }
  }

  /** Notes the ids and names in an answer, so that a later route can be asked about something that exists. */
  learn(path: string, value: unknown, key = '', depth = 0): void {
    if (typeof value === 'object' && value && depth < 5) {
      const members = Array.isArray(value)
        ? value.slice(0, MOST_ITEMS).map((item) => [key, item])
        : Object.entries(value)
      for (const [inner, member] of members.sort(
        ([, a], [, b]) => Number(typeof a === 'object') - Number(typeof b === 'object'),
      ))
        this.learn(path, member, inner, depth + 1)
    } else if (/string|number|bigint/.test(typeof value) && !SECRET_NAME.test(key)) {
      const byPath = this.seen.get(key) ?? new Map<string, string>()
      this.seen.set(key, byPath)
      if (!byPath.has(path)) byPath.set(path, `${value}`)
    }
  }

  /** Prefers a value from the list that the route is under: `/issues` for `/issues/{id}`. */
  private recall(key: string, path: string): string | undefined {
    const isAbove = ([from]: [string, string]) => path.startsWith(from.replace(/\/?$/, '/'))
    const own = [...(this.seen.get(key) ?? [])].sort(([a], [b]) => b.length - a.length || (a < b ? -1 : 1))
    const ids = /id$/i.test(key) ? [...(this.seen.get('id') ?? [])] : []
    return (own.find(isAbove) ?? ids.find(isAbove) ?? own[0])?.[1]
  }

  /** With `minimal`, optional query fields and headers are left out. */
  async inputFor({ name, prepared }: Named, random: Random, minimal: boolean): Promise<RequestInput> {
    const { route, body, template } = prepared
    const input: Record<string, Record<string, unknown>> = {}
    for (const [part, place] of Object.entries(PLACES) as [keyof typeof PLACES, Place][]) {
      const schema = route[part]
      if (schema) input[part] = { ...((await samplePart(part, schema, place, { random })) as object) }
    }
    if (body) input.body = (await sampleBody(body, { random })) as Record<string, unknown>

    for (const [part, values] of Object.entries(input))
      for (const [key, field] of Object.entries((values && fieldsOf(prepared, part as 'body')) ?? {})) {
        const given = this.given.get(`${name}.${key}`) ?? this.given.get(key)
        // A write is never aimed at real data unless the user has named it.
        const text =
          given ?? (part === 'params' && /GET|HEAD/.test(route.method) ? this.recall(key, template.text) : undefined)
        if (text === undefined && minimal && part !== 'body' && inspect(field).absence !== 'refused') delete values[key]
        if (text === undefined) continue
        try {
          values[key] = await toSent(
            field,
            'query',
            key === template.rest ? text.split('/') : /^[[{]/.test(text) && part === 'body' ? JSON.parse(text) : text,
          )
        } catch {
          // A bare name applies only where it fits.
          if (this.given.has(`${name}.${key}`))
            throw new InputError(`--example ${name}.${key}: the value does not fit the contract`)
        }
      }
    return input
  }
}
