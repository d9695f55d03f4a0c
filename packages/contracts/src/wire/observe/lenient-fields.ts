// The same as `lenient-json.ts` for headers and forms, where each field is text.
import { isContainer } from '../../plain-data.ts'
import { rebuild } from '../../zod/build.ts'
import { kindOf } from '../../zod/kinds.ts'
import type { Node } from '../../zod/node.ts'
import { isJsonText, shapeOf } from '../../zod/structure.ts'
import type { Place } from '../rule.ts'
import { writeJsonText } from '../text/json-spelling.ts'
import { asGiven } from './json-view.ts'
import { type Leniency, stepTo, writeLeniently } from './lenient-json.ts'
import { attempt } from './outcome.ts'

const asText = (json: unknown): unknown =>
  isContainer(json) ? JSON.parse(JSON.stringify(json), (_, part) => (isContainer(part) ? part : `${part}`)) : `${json}`

const loneFields = new WeakMap<Node, Map<string, Node>>()

/** In text, how a field is written depends on its name too, so each is tried in an object of its own. */
function loneField(object: Node, key: string, field: Node): Node {
  const known = loneFields.get(object) ?? new Map<string, Node>()
  loneFields.set(object, known)
  if (!known.has(key)) known.set(key, rebuild(object, { shape: { [key]: field }, catchall: undefined, checks: [] }))
  return known.get(key) as Node
}

export async function writeFieldsLeniently(
  node: Node,
  place: Place,
  value: unknown,
  { strips, isOpen, report }: Leniency,
): Promise<unknown> {
  const { wire, issues } = await attempt(node, value, place, true, isOpen)
  if (strips && !issues.length) return wire
  for (const { code, keys = [], path: [key] = [] } of issues) {
    const path = key === undefined ? '' : stepTo(String(key))
    if (code === 'unrecognized_keys' && !path)
      for (const name of keys) report({ path: stepTo(name), kind: 'undeclared' })
    else report({ path, kind: key !== undefined && Object(value)[key] === undefined ? 'missing' : code })
  }
  const shape = shapeOf(node) ?? {}
  const kept = Object(strips ? await writeLeniently(node, value, { strips, isOpen, report() {} }) : value)
  const fields: Record<string, unknown> = Object.assign(Object.create(null), wire)
  for (const [key, member] of Object.entries(kept)) {
    const field = Object.hasOwn(shape, key) ? shape[key] : undefined
    if (member === undefined || key in fields || (field && !issues.length)) continue
    if (!field && !strips) report({ path: stepTo(key), kind: 'undeclared' })
    const lone = field && kindOf(node) === 'object' && loneField(node, key, field)
    const own = lone && (await attempt(lone, { [key]: Object(value)[key] }, place, true, isOpen)).wire
    const write = field && isJsonText(field) ? writeJsonText : asText
    Object.assign(fields, own || { [key]: write(asGiven(member), place) })
  }
  return fields
}
