import { breach } from './issue.ts'
import type { Route } from './route.ts'
import { coreOf, type Node, nodeOf, shapeOf } from './wire/node.ts'

export interface PathTemplate {
  /** Literal text at the even indexes and param names at the odd ones. */
  parts: string[]
  /** The array param that takes the remaining segments. */
  rest: string | undefined
  /** As OpenAPI writes it: `/issues/{id}`. */
  text: string
}

/** The resolver is called with stand-ins, which its own parameter type does not cover. */
type Resolver = (params: object) => string

const fill = (parts: string[], value: (name: string) => string): string =>
  parts.map((part, index) => (index % 2 ? value(part) : part)).join('')

const TAMPERS = 'path must put each param into the URL once, unchanged'

/** Runs the resolver on the given values and throws unless it does just what the template does. */
export function expectTemplate({ path }: Route, { parts, rest }: PathTemplate, value: (name: string) => unknown): void {
  const params: Record<string, unknown> = {}
  const expected = fill(parts, (name) => {
    params[name] = name === rest ? [`${value(name)}`] : value(name)
    return `${params[name]}`
  })
  if (typeof path !== 'string' && (path as Resolver)(params) !== expected) throw new Error(TAMPERS)
}

/** Learns a route's template by calling its resolver with markers. */
export function learnTemplate(route: Route): PathTemplate {
  const shape = route.params ? shapeOf(nodeOf(route.params)) : {}
  if (!shape) throw new Error('params must be an object schema')
  const names = Object.keys(shape)
  const lists = names.filter((name) => {
    const { element, commas } = coreOf(shape[name] as Node)
    return element && !commas
  })
  // The spaces and the mixed case show up trimming, encoding and changes of case.
  const marker = (index: number) => ` \0aZ${index}\0 `
  let resolved = route.path
  try {
    if (typeof resolved !== 'string')
      resolved = (resolved as Resolver)(
        Object.fromEntries(names.map((name, index) => [name, lists.includes(name) ? [marker(index)] : marker(index)])),
      )
  } catch (cause) {
    throw new Error(TAMPERS, { cause })
  }
  const parts = `${resolved}`
    .split(/ \0aZ(\d+)\0 /)
    .map((part, index) => (index % 2 ? (names[Number(part)] as string) : part))
  const template = { parts, rest: lists[0], text: fill(parts, (name) => `{${name}}`) }

  for (const name of names) {
    const field = (shape[name] as Node)._zod
    if (parts.filter((part, index) => index % 2 && part === name).length !== 1)
      throw new Error(`${TAMPERS}: see params.${name}`)
    if ((field.optin && field.def.type !== 'pipe') || field.def.type === 'nullable')
      throw new Error(`params.${name} must be required`)
    if (lists.includes(name) && !template.text.endsWith(`/{${name}}`))
      throw new Error(`params.${name} is an array, so it must be the last segment`)
    for (const value of ['', 0, ...(field.values ?? [])]) expectTemplate(route, template, () => value)
  }
  if (/^[^/]|^$|[?#{}\\]|\0[^/]*\0|\/\.\.?(\/|$)/.test(fill(parts, () => '\0')))
    throw new Error('path must start with "/", with one param a segment at most, and no "?", "#", "{" or ".."')
  return template
}

/** Builds the encoded path from the wire form of the params. */
export function writePath(template: PathTemplate, wire: Record<string, string | string[]>): string {
  return fill(template.parts, (name) => {
    const segments = ([] as string[]).concat(wire[name] ?? '')
    // URL parsers collapse dot segments, encoded or not.
    if (!segments.length || segments.some((segment) => /^\.{0,2}$|\p{Cs}/u.test(segment)))
      throw breach('params', 'A param must be well-formed text other than "", "." and ".."', [name])
    return segments.map(encodeURIComponent).join('/')
  })
}
