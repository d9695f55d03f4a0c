// Converts the parts of a value that fit their schemas, and passes the others on as they are.
import { issuesIn, type ValidationIssue } from '../../issue.ts'
import { hasToJson, isContainer } from '../../plain-data.ts'
import { rebuild } from '../../zod/build.ts'
import { defOf, type Node, nodeOf, tagsOf, valuesOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { inside, isPreprocess, shapeOf } from '../../zod/structure.ts'
import type { Convert } from '../parse.ts'
import type { Place } from '../rule.ts'

/** It holds no value. In `path`, the key of a record stands as `.*`, and any index as `[]`. */
export interface Mismatch {
  path: string
  /** An issue's code, `missing`, or `undeclared` for a key. */
  kind: string
}

interface MismatchSearch {
  convert: Convert
  place: Place
  report(mismatch: Mismatch): void
}

type Conversion = { wire?: unknown; issues: ValidationIssue[] }
type Member = [node: Node | undefined, step: string]
type Members = (key: string) => Member

const DEEPEST = 64

/** As JSON would write it. */
export const asGiven = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}` : member)) ?? 'null')

const asText = (value: unknown): unknown =>
  isContainer(value)
    ? JSON.parse(JSON.stringify(value), (_, part) => (isContainer(part) ? part : `${part}`))
    : `${value}`

/** A key that looks like data, such as an id, is not named. */
const stepTo = (key: string) => (/^[A-Za-z_$][\w$-]{0,40}$/.test(key) && !/\d{3}/.test(key) ? `.${key}` : '.*')

async function attempt(node: Node, value: unknown, { convert, place }: MismatchSearch): Promise<Conversion> {
  try {
    return { wire: await convert(node, place, value), issues: [] }
  } catch (thrown) {
    return { issues: issuesIn(thrown, 'body') }
  }
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value

function hasLostKeys(given: unknown, wire: unknown): boolean {
  if (!isObject(given) || !isObject(wire) || given === wire) return false
  return Object.entries(given).some(
    ([key, member]) => member !== undefined && (!(key in wire) || hasLostKeys(member, wire[key])),
  )
}

/** An option with no members, such as a codec, counts only if it takes the value whole. */
async function closestOf(options: Node[], value: object, search: MismatchSearch): Promise<Members | undefined> {
  let closest: { members: Members | undefined; count: number } | undefined
  for (const option of options) {
    const members = await membersOf(option, value, search)
    const count = (await attempt(option, value, search)).issues.length
    if ((members || !count) && count < (closest?.count ?? Infinity)) closest = { members, count }
  }
  return closest?.members
}

/** In an intersection, a record leaves the keys that it refuses to the other side. */
async function sideOf(node: Node, value: object, search: MismatchSearch): Promise<Members | undefined> {
  const members = await membersOf(node, value, search)
  const { issues } = await attempt(node, value, search)
  const refused = issues.flatMap(({ code, path }) => (code === 'invalid_key' && path.length === 1 ? `${path[0]}` : []))
  return members && ((key) => (refused.includes(key) ? [undefined, stepTo(key)] : members(key)))
}

/** Gives the schema of each member of a value, if the schema is for that sort of container. */
async function membersOf(node: Node, value: object, search: MismatchSearch): Promise<Members | undefined> {
  const def = defOf(node)
  const { shape, catchall, element, items, rest, valueType, options, discriminator, left, right } = def
  if (def.reverseTransform || isPreprocess(def) || value instanceof Date) return
  const inner = inside(node)
  if (inner) return membersOf(inner, value, search)
  if (options) {
    const isTagged = (option: Node) =>
      !discriminator || tagsOf(option, discriminator).includes(Object(value)[discriminator])
    return closestOf(options.filter(isTagged), value, search)
  }
  if (left && right) {
    const [ours, theirs] = [await sideOf(left, value, search), await sideOf(right, value, search)]
    // A side that names a key says more of it than one that takes any.
    const rank = ([schema, step]: Member) => (schema ? (step === '.*' ? 1 : 2) : 0)
    return ours && theirs && ((key) => (rank(ours(key)) < rank(theirs(key)) ? theirs(key) : ours(key)))
  }
  if (Array.isArray(value)) return (element || items) && ((key) => [element ?? items?.[+key] ?? rest, '[]'])
  if (valueType) {
    const listed = def.mode === 'loose' ? undefined : valuesOf(def.keyType as Node)?.map(String)
    return (key) => (listed && !listed.includes(key) ? [undefined, stepTo(key)] : [valueType, '.*'])
  }
  const others = catchall && defOf(catchall).type !== 'never' ? catchall : undefined
  return (
    shape && ((key) => (Object.hasOwn(shape, key) ? [shape[key], `.${key}`] : [others, others ? '.*' : stepTo(key)]))
  )
}

async function visit(
  node: Node,
  value: unknown,
  path: string,
  depth: number,
  search: MismatchSearch,
): Promise<unknown> {
  const { wire, issues } = await attempt(node, value, search)
  if (!issues.length && !hasLostKeys(value, wire)) return wire
  // A model's `toJSON` is what keeps its private fields back.
  const given = hasToJson(value) ? Object(value).toJSON() : value
  const members = isObject(given) && depth < DEEPEST ? await membersOf(node, given, search) : undefined
  if (!members) {
    if (issues[0]) search.report({ path, kind: value === undefined ? 'missing' : `${issues[0].code}` })
    return issues.length && value !== undefined ? asGiven(value) : wire
  }
  let isExplained = !issues.length
  function report(mismatch: Mismatch): void {
    isExplained = true
    search.report(mismatch)
  }
  for (const {
    path: [key, deeper],
    code = '',
  } of issues) {
    if (key === undefined && !/unrecognized_keys|invalid_union/.test(code)) report({ path, kind: code })
    if (key !== undefined && deeper === undefined && (given[key] === undefined || /custom|invalid_key/.test(code)))
      report({ path: path + members(`${key}`)[1], kind: given[key] === undefined ? 'missing' : code })
  }
  const entries: [string, unknown][] = []
  for (const [key, member] of Object.entries(given)) {
    const [schema, step] = members(key)
    if (member === undefined && !Array.isArray(given)) continue
    if (!schema) report({ path: path + step, kind: 'undeclared' })
    entries.push([
      key,
      schema ? await visit(schema, member, path + step, depth + 1, { ...search, report }) : asGiven(member),
    ])
  }
  // What would be refused is always reported, even if each member is right by itself.
  if (!isExplained) report({ path, kind: `${issues[0]?.code}` })
  return Array.isArray(given) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

const loneFields = new WeakMap<Node, Map<string, Node>>()

/** In text, how a field is written depends on its name too, so each is tried in an object of its own. */
function loneField(object: Node, key: string, field: Node): Node {
  const known = loneFields.get(object) ?? new Map<string, Node>()
  loneFields.set(object, known)
  if (!known.has(key)) known.set(key, rebuild(object, { shape: { [key]: field }, catchall: undefined, checks: [] }))
  return known.get(key) as Node
}

async function visitFields(node: Node, value: unknown, search: MismatchSearch): Promise<unknown> {
  const { wire, issues } = await attempt(node, value, search)
  const shape = shapeOf(node) ?? {}
  for (const {
    path: [key],
    code = '',
  } of issues) {
    if (code === 'unrecognized_keys') continue
    const isMissing = key !== undefined && Object(value)[key] === undefined
    search.report({ path: key === undefined ? '' : stepTo(`${key}`), kind: isMissing ? 'missing' : code })
  }
  const fields: Record<string, unknown> = Object.assign(Object.create(null), wire)
  for (const [key, member] of Object.entries(Object(value))) {
    const field = Object.hasOwn(shape, key) ? shape[key] : undefined
    if (member === undefined || key in fields || (field && !issues.length)) continue
    if (!field) search.report({ path: stepTo(key), kind: 'undeclared' })
    const own =
      field && defOf(node).shape && (await attempt(loneField(node, key, field), { [key]: member }, search)).wire
    Object.assign(fields, own || { [key]: asText(asGiven(member)) })
  }
  return fields
}

/** Like `convert`, but what does not fit is reported and kept, and so is each key that the schema lacks. */
export const despiteMismatches = (schema: Schema, value: unknown, search: MismatchSearch): Promise<unknown> =>
  search.place === 'json' ? visit(nodeOf(schema), value, '', 0, search) : visitFields(nodeOf(schema), value, search)
