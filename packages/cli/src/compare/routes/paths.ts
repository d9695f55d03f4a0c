// Paths as the router sees them: which requests two of them share, and which gets those.
import { decodeIfValid, splitSegment } from '@routelock/contracts/internal-http'
import type { Operation, Parameter } from '../../read-openapi/api.ts'
import type { Linked } from '../../read-openapi/linked.ts'
import { admits } from '../../value-sets/admits.ts'
import { itemAt } from '../../value-sets/algebra.ts'
import type { Space } from '../../value-sets/space.ts'
import type { Branch, Scalar, Term } from '../../value-sets/term.ts'
import { readingsOf } from '../../value-sets/views.ts'

/** Fixed text is all in `before`. With several params, `after` has `{}` for each of the `others`. */
export interface Segment {
  before: string
  after: string
  param: Parameter | undefined
  others: Parameter[]
}

const segments = new WeakMap<Operation, Segment[]>()

export function segmentsOf(operation: Operation): Segment[] {
  const params = [...operation.params.list]
  const split = (text: string): Segment => {
    const pieces = text.split(/\{[^}]*\}/)
    const [param, ...others] = params.splice(0, pieces.length - 1)
    return { before: decodeIfValid(pieces[0] ?? ''), after: decodeIfValid(pieces.slice(1).join('{}')), param, others }
  }
  const known = segments.get(operation) ?? operation.path.split('/').slice(1).map(split)
  segments.set(operation, known)
  return known
}

const endsInRest = (path: Segment[]) => !!path.at(-1)?.param?.rest

/** What a segment of a param may be. That of a list is an item. */
const scalarsOf = (term: Term): Branch[] =>
  term
    .branches()
    .flatMap((branch) =>
      branch.type === 'array'
        ? [...(branch.prefix ?? []), itemAt(branch, Infinity)].flatMap((item) => item.branches())
        : branch,
    )

/** The client encodes a param, so only text that encoding leaves alone can be mistaken for part of a path. */
const mayBeInParam = (text: string) => !/[#$%&+,/:;=?@[\\\]{|}]/.test(text)

const literalsOf = ({ before, after }: Segment) => [before, ...after.split('{}')]

const mayBeText = (branches: Branch[], text: string) =>
  branches.some((branch) => branch.effects || readingsOf(text).some((value) => admits(branch, value) !== false))

const MOST_SPELLINGS = 10_000

/** Where either has several params: whether a segment that a client may send, made of telling values, fits the rival. */
function mayShare(own: Segment, rival: Segment, space: Space): boolean {
  if (!own.param) return !!splitSegment(own.before, literalsOf(rival))
  const params = [own.param, ...own.others].map(({ schema }) => scalarsOf(space.termOf(schema)))
  if (!rival.param)
    return !!splitSegment(rival.before, literalsOf(own))?.every((text, at) => mayBeText(params[at] as Branch[], text))
  const whole = literalsOf(rival).join('x')
  const texts = ['x', whole, ...whole.split(/\W/), ...literalsOf(rival)].filter((text) => text && mayBeInParam(text))
  const tellingOf = ({ type, values, effects }: Branch) =>
    effects || (type === 'string' && !values) ? texts : (values ?? (type === 'number' ? [1, -1, 1.5] : [true, false]))
  let spellings = [own.before]
  for (const [at, branches] of params.entries()) {
    const values = branches.flatMap((branch) =>
      [...tellingOf(branch)].filter(
        (value) => typeof value !== 'number' || admits(branch, value) !== false || value === 1,
      ),
    )
    if (spellings.length * values.length > MOST_SPELLINGS) return true
    spellings = spellings.flatMap((start) => values.map((value) => `${start}${value}${literalsOf(own)[at + 1]}`))
  }
  return spellings.some((text) => splitSegment(text, literalsOf(rival)))
}

function mayTake(own: Segment, rival: Segment, space: Space): boolean {
  if (own.others.length || rival.others.length) return mayShare(own, rival, space)
  const { before, after, param } = own
  if (!param)
    return rival.param
      ? before.length > (rival.before + rival.after).length &&
          before.startsWith(rival.before) &&
          before.endsWith(rival.after)
      : before === rival.before
  const branches = scalarsOf(space.termOf(param.schema))
  if (!rival.param) {
    const text = rival.before.slice(before.length, rival.before.length - after.length)
    if (!text || before + text + after !== rival.before) return false
    return mayBeText(branches, text)
  }
  const fits =
    (before.startsWith(rival.before) || rival.before.startsWith(before)) &&
    (after.endsWith(rival.after) || rival.after.endsWith(after))
  const [start, end] = [
    rival.before.slice(before.length),
    rival.after.slice(0, Math.max(rival.after.length - after.length, 0)),
  ]
  const mayHave = ({ type, values, effects }: Branch) => {
    if (effects || !(start + end)) return true
    if (values) return values.some((value) => `${value}`.startsWith(start) && `${value}`.endsWith(end))
    return type === 'string' || (type === 'number' && /^[-.e\d]*$/.test(start + end))
  }
  return fits && mayBeInParam(start + end) && branches.some(mayHave)
}

/** Fixed text beats a param with text around it, which beats a bare param, which beats one that takes the rest. */
function rankOf(segment: Segment): number {
  if (!segment.param) return Infinity
  return segment.param.rest ? -1 : literalsOf(segment).join('').length
}

const segmentAt = (path: Segment[], index: number) => path[Math.min(index, path.length - 1)] as Segment

/** Whether a route's path fits some of the requests that a deployed client sends for an old one. */
export function mayFit(rival: Operation, old: Operation, space: Space): boolean {
  const [theirs, ours] = [segmentsOf(rival), segmentsOf(old)]
  if (ours.length < theirs.length ? !endsInRest(ours) : ours.length > theirs.length && !endsInRest(theirs)) return false
  const length = Math.max(ours.length, theirs.length)
  for (let index = 0; index < length; index++)
    if (!mayTake(segmentAt(ours, index), segmentAt(theirs, index), space)) return false
  return true
}

/** Whether the router tries one route before another. Between params with equally much text, the order of definition decides. */
export function mayComeFirst(rival: Operation, other: Operation): boolean {
  const others = segmentsOf(other)
  for (const [index, segment] of segmentsOf(rival).entries()) {
    const against = segmentAt(others, index)
    if (rankOf(segment) !== rankOf(against)) return rankOf(segment) > rankOf(against)
    if (segment.param && (segment.before !== against.before || segment.after !== against.after)) return true
  }
  return rival.method === 'HEAD' && other.method === 'GET'
}

/** What a segment of an old path puts into a new route's param, if the param takes it in every request. */
function schemaFor(own: Segment, target: Segment): Linked | undefined {
  if (own.param) return own.before === target.before && own.after === target.after ? own.param.schema : undefined
  const text = own.before.slice(target.before.length, own.before.length - target.after.length)
  return text && target.before + text + target.after === own.before
    ? { const: readingsOf(text)[0] as Scalar }
    : undefined
}

/** An old route's params as a route with another path sees them, if that path fits every request for it. */
export function paramsAsSeenBy(successor: Operation, old: Operation): Parameter[] | undefined {
  const [theirs, ours] = [segmentsOf(successor), segmentsOf(old)]
  if (endsInRest(theirs) ? ours.length < theirs.length : ours.length !== theirs.length || endsInRest(ours)) return
  const params: Parameter[] = []
  for (const [index, target] of theirs.entries()) {
    const own = ours[index] as Segment
    if (!target.param && (own.param || own.before !== target.before)) return
    if (!target.param) continue
    const parts = (target.param.rest ? ours.slice(index) : [own]).map((segment) => schemaFor(segment, target))
    if (!parts.every((part) => part !== undefined)) return
    const tail = endsInRest(ours) && target.param.rest ? parts.pop() : undefined
    const list: Linked = {
      type: 'array',
      prefixItems: parts,
      minItems: parts.length,
      items: tail ? (tail.items ?? {}) : { not: {} },
    }
    params.push({
      ...target.param,
      schema: target.param.rest ? (parts.length ? list : (tail as Linked)) : (parts[0] as Linked),
    })
    params.push(...target.others.map((param, at) => ({ ...param, schema: own.others[at]?.schema ?? {} })))
  }
  return params
}
