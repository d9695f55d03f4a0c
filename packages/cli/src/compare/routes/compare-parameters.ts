// Params, queries, headers and cookies.
import { paramsIn } from '@routelock/contracts/internal-http'
import { type Fields, NO_FIELDS, type Parameter } from '../../read-openapi/api.ts'
import { deref, type Linked } from '../../read-openapi/linked.ts'
import type { Direction } from '../../value-sets/space.ts'
import type { Medium } from '../../value-sets/views.ts'
import { paramsReordered, styleChanged } from '../changes/parts.ts'
import type { Live } from '../witnesses/code-judge.ts'
import { nestedLike } from './brackets.ts'
import { compareCookieHeader } from './cookie-header.ts'
import { withCredentials } from './credentials.ts'
import { type Both, liveOf, type RouteFindings } from './route-findings.ts'
import { compareUnasked, SUPPLIED } from './unasked-headers.ts'

type Style = Pick<Parameter, 'style' | 'explode'>

function mayBeList(schema: Linked, depth = 0): boolean {
  const { type, anyOf = [], oneOf = [], allOf = [], $ref } = deref(schema)
  return (
    /array|object/.test(`${type}`) ||
    (depth < 8 && [...anyOf, ...oneOf, ...allOf, $ref ?? []].flat().some((part) => mayBeList(part, depth + 1)))
  )
}

export function compareStyles(findings: RouteFindings, part: string, schema: Linked, both: Both<Style>): void {
  const [was, now] = both.map(({ style, explode }) =>
    style === 'deepObject' || style === 'content'
      ? style
      : `${style}${explode && style !== 'simple' ? ', exploded' : ''}`,
  )
  if (was === now || !(mayBeList(schema) || both.some(({ style }) => /matrix|label|content|cookie/.test(style)))) return
  findings.add(part, styleChanged([`${was}`, `${now}`]))
}

export function compareFields(
  findings: RouteFindings,
  part: string,
  direction: Direction,
  medium: Medium,
  [[before, oldCode], [after, newCode]]: Both<[Fields, Live | undefined]>,
): void {
  if (before === NO_FIELDS && after === NO_FIELDS) return
  findings.compare(part, direction, medium, [
    { schema: nestedLike(before.schema, after.schema), live: oldCode },
    { schema: nestedLike(after.schema, before.schema), live: newCode },
  ])
  for (const old of before.list) {
    const current = after.list.find(({ name }) => name === old.name)
    if (current) compareStyles(findings, `${part}.${old.name}`, old.schema, [old, current])
  }
}

/** Params are matched by position, so renaming one is no change. A name that moves to another position is. */
function compareParams(findings: RouteFindings): void {
  const names = paramsIn(findings.versions[1].operation.path)
  const renamed = findings.each(({ operation, code, params }): [Fields, Live | undefined] => {
    const own = params ?? operation.params.list
    const list = own.map((parameter, index) => ({ ...parameter, name: names[index] ?? parameter.name }))
    const properties = Object.fromEntries(list.map(({ name, schema }) => [name, schema]))
    const schema = { ...operation.params.schema, properties, required: list.map(({ name }) => name) }
    const live = params ? undefined : liveOf(code?.route.params, 'params')
    const inCode = code?.template.parts.filter((_, index) => index % 2) ?? []
    return [
      { list, schema },
      live && { ...live, names: Object.fromEntries(inCode.map((name, index) => [names[index], name])) },
    ]
  })
  compareFields(findings, 'params', 'request', 'path', renamed)

  const [was, now] = findings.each(({ operation }) => operation.ownParamNames ?? paramsIn(operation.path))
  const [oldPlaces, newPlaces] = findings.each(({ operation }) =>
    operation.path.split('/').flatMap((segment, place) => paramsIn(segment).map(() => place)),
  )
  // Where a prefix has moved, the segments are counted differently, but the params are as many.
  const hasMoved = (name: string, index: number) =>
    was.length === now.length ? now[index] !== name : newPlaces[now.indexOf(name)] !== oldPlaces[index]
  if (was.some((name, index) => now.includes(name) && hasMoved(name, index)))
    findings.add('params', paramsReordered([was, now]))
}

const PARTS = [
  { place: 'query', part: 'query', field: 'query', medium: 'text', wire: 'query' },
  { place: 'header', part: 'request headers', field: 'headers', medium: 'headers', wire: 'headers' },
  { place: 'cookie', part: 'cookies', field: 'cookies', medium: 'text', wire: 'query' },
] as const

export function compareParameters(findings: RouteFindings): void {
  compareParams(findings)
  const [before, after] = findings.each(({ operation }) => operation)
  for (const { place, part, field, medium, wire } of PARTS) {
    const sides = findings.each(({ operation, code }): [Fields, Live | undefined] => {
      const isOld = operation === before
      const fields = withCredentials(operation, isOld ? after : before, place, isOld !== findings.outgoing)
      // The code of a route knows nothing of a credential that its caller's instance adds.
      const live = fields === operation[field] ? liveOf(code?.route[field], wire) : undefined
      return [fields, live && place === 'header' ? { ...live, supplied: SUPPLIED } : live]
    })
    compareFields(findings, part, 'request', medium, sides)
  }
  if (findings.outgoing) return
  compareUnasked(findings)
  compareCookieHeader(findings)
}
