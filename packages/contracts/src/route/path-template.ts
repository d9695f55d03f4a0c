import { cannotWrite } from '../issue.ts'
import { isWellFormed } from '../wire/http/fields.ts'
import { encodeField } from '../wire/text/field-schemas.ts'
import { absenceOf, type Node, nodeOf, typeOf, valuesOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { coreOf, elementOf, hasCommas, isJsonText, shapeOf } from '../zod/structure.ts'
import type { Route } from './route.ts'
import { asSent } from './segment.ts'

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

type Shape = Record<string, Node>

function fill(parts: string[], value: (name: string, index: number) => string): string {
  let text = parts[0] as string
  for (let index = 1; index < parts.length; index += 2) text += value(parts[index] as string, index) + parts[index + 1]
  return text
}

const TAMPERS = 'path must put each param into the URL once, unchanged'

/** Runs the resolver on the given values and throws unless it does just what the template does. */
export function expectTemplate({ path }: Route, { parts, rest }: PathTemplate, value: (name: string) => unknown): void {
  if (typeof path === 'string') return
  const params: Record<string, unknown> = Object.create(null)
  const expected = fill(parts, (name) => {
    params[name] = name === rest ? [`${value(name)}`] : value(name)
    return `${params[name]}`
  })
  if ((path as Resolver)(params) !== expected) throw new Error(TAMPERS)
}

const takesSegments = (param: Node) => !!elementOf(coreOf(param)) && !hasCommas(coreOf(param)) && !isJsonText(param)

/** The spaces and the mixed case show up trimming, encoding and changes of case. */
const MARKER = / \0aZ(\d+)\0 /

/** Calls the resolver with a marker for each param, and splits the path at the markers. */
function splitAtParams({ path }: Route, shape: Shape, names: string[]): string[] {
  // A placeholder in another router's syntax is only text here, and gets a warning.
  if (typeof path === 'string') return [names.length ? path : path.replace(/\{\w+\}/g, encodeURIComponent)]
  const markers: Record<string, unknown> = Object.create(null)
  names.forEach((name, index) => {
    const marker = ` \0aZ${index}\0 `
    markers[name] = takesSegments(shape[name] as Node) ? [marker] : marker
  })
  try {
    const parts = `${(path as Resolver)(markers)}`.split(MARKER)
    for (let index = 1; index < parts.length; index += 2) parts[index] = names[Number(parts[index])] as string
    return parts
  } catch (cause) {
    throw new Error(TAMPERS, { cause })
  }
}

function checkParam(route: Route, template: PathTemplate, name: string, param: Node): void {
  const type = typeOf(param)
  if (template.parts.filter((part, index) => index % 2 && part === name).length !== 1)
    throw new Error(`${TAMPERS}: see params.${name}`)
  if ((absenceOf(param) !== 'refused' && type !== 'pipe') || (type === 'nullable' && !isJsonText(param)))
    throw new Error(`params.${name} must be required`)
  if (template.rest && takesSegments(param) && !template.text.endsWith(`/{${name}}`))
    throw new Error(`params.${name} is an array, so it must be the last segment`)
  valuesOf(param)?.forEach((value) => void expectTemplate(route, template, () => value))
}

const isDotSegment = (segment: string) => segment === '.' || segment === '..'

/** `\0` stands for a param. */
const INVALID_OUTLINE = /^(?!\/)|\/\.\.?(\/|$)|[?#{}\\]|\0\0/

/** Learns a route's template from its resolver. */
export function learnTemplate(route: Route): PathTemplate {
  const shape = route.params ? shapeOf(nodeOf(route.params)) : {}
  if (!shape) throw new Error('params must be an object schema')
  const names = Object.keys(shape)
  const parts = splitAtParams(route, shape, names)
  const rest = names.find((name) => takesSegments(shape[name] as Node))
  const template = { parts, rest, text: fill(parts, (name) => `{${name}}`) }

  for (const name of names) checkParam(route, template, name, shape[name] as Node)
  if (names.length) {
    expectTemplate(route, template, () => '')
    expectTemplate(route, template, () => 0)
  }
  const outline = fill(parts, () => '\0')
  if (INVALID_OUTLINE.test(outline))
    throw new Error('path must start with "/", have text between two params, and have no "?", "#", "{" or ".."')
  if (!isWellFormed(outline + route.pathSuffix)) throw new Error('path must be well-formed text')
  return template
}

/** URL parsers collapse dot segments, encoded or not. */
const fitsOneSegment = (text: unknown) => typeof text === 'string' && text && !isDotSegment(text) && isWellFormed(text)

/** The receiver splits a segment at the last separator that has text after it. */
const isSplitAgain = (separator: string, text: string) =>
  !separator.includes('/') && `${asSent(separator)}${text}`.slice(1, -1).includes(asSent(separator))

/** Builds the encoded path from the wire form of the params. */
export function writePath({ parts, rest }: PathTemplate, wire: unknown, params: Schema): string {
  return fill(parts, (name, index) => {
    const value = Object(wire)[name]
    const segments = name === rest && Array.isArray(value) && value.length ? value : [value]
    if (!segments.every(fitsOneSegment))
      throw cannotWrite('params', 'A param must be well-formed text other than "", "." and ".."', [name])
    const text =
      segments.length > 1 ? segments.map(encodeURIComponent).join('/') : encodeField(segments[0], params, name)
    if (isSplitAgain(parts[index - 1] as string, text))
      throw cannotWrite('params', `A param cannot hold the "${parts[index - 1]}" that comes before it`, [name])
    return text
  })
}
