// JavaScript source in which users' text stays text.
import { isPlainObject } from '../plain-data.ts'
import type { Node } from '../zod/node.ts'

/** The runtime does not model something, so the route has to load its original. */
export class NotCompiled extends Error {
  /** The way to the schema, which each container adds its key to. */
  readonly path: string[] = []
}

/** What only the command can tell of a contract's code. */
export interface Code {
  /** The function as an expression that needs nothing around it, or what stands in the way of that. */
  sourceOf(code: unknown): string | { obstacle: string }
  /** The user's function, if this one is the wrapper that `superRefine` puts around it. */
  superRefinementIn(check: unknown): unknown
  /** The function or constant behind a default, without calling it. */
  defaultOf(node: Node): unknown
}

/** Marks a name from the runtime. No literal holds a control character. */
export const RUNTIME = '\u0001'

/** Arguments that are `undefined` at the end are left out. */
export const call = (name: string, ...given: (string | undefined)[]): string =>
  `${RUNTIME}${name}(${given
    .slice(0, given.findLastIndex((argument) => argument !== undefined) + 1)
    .map((argument) => argument ?? 'undefined')
    .join(', ')})`

export const list = (items: (string | undefined)[]): string =>
  `[${items
    .slice(0, items.findLastIndex(Boolean) + 1)
    .map((item) => item ?? 'undefined')
    .join(', ')}]`

const quote = (text: string) =>
  JSON.stringify(text).replace(/[<\u2028\u2029]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

const keyOf = (key: string) =>
  key === '__proto__' ? `[${quote(key)}]` : /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key)

export function fieldsOf(fields: Record<string, string | undefined> | (string | undefined)[][]): string {
  const entries = Array.isArray(fields) ? fields : Object.entries(fields)
  return `{ ${entries.flatMap(([key = '', code]) => (code === undefined ? [] : `${keyOf(key)}: ${code}`)).join(', ')} }`
}

/** Plain data as an expression. `share` may put something shorter for each list or object in it. */
export function literal(value: unknown, share = (source: string): string => source, outer: unknown[] = []): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (Object.is(value, -0)) return '-0'
  if (Object(value) !== value && typeof value !== 'symbol') return `${value}`
  if (value instanceof Date) return `new Date(${+value})`
  if (value instanceof RegExp) return `new RegExp(${quote(value.source)}, ${quote(value.flags)})`
  const isData = (Array.isArray(value) || isPlainObject(value)) && !outer.includes(value)
  if (!isData || Object.values(Object.getOwnPropertyDescriptors(value)).some(({ get }) => get))
    throw new NotCompiled('it holds a value that is not plain data')
  const write = (member: unknown) => literal(member, share, [...outer, value])
  return share(
    Array.isArray(value)
      ? `[${value.map(write).join(', ')}]`
      : fieldsOf(Object.entries(value).map(([key, member]) => [key, write(member)])),
  )
}

/** `what` names the code for the list of routes that load their original. */
export function copy(given: unknown, what: string, { sourceOf }: Code): string {
  const source = sourceOf(given)
  if (typeof source !== 'string') throw new NotCompiled(`its ${what} ${source.obstacle}`)
  return source
}

/** Gives the error of a step that cannot be compiled, in place of throwing it. */
export function attempt<T>(step: () => T): T | NotCompiled {
  try {
    return step()
  } catch (error) {
    if (error instanceof NotCompiled) return error
    throw error
  }
}
