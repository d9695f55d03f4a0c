// Writes a reply as `JSON.stringify` would, and reports where that differs from what `'enforce'` would do.
import { cannotWrite } from '../../issue.ts'
import { isPlainObject } from '../../plain-data.ts'
import { anything } from '../../zod/build.ts'
import { kindOf, type SchemaKindName } from '../../zod/kinds.ts'
import type { Node } from '../../zod/node.ts'
import { coreOf } from '../../zod/structure.ts'
import { isUnknownValue } from '../extensible/unknown-members.ts'
import {
  containersIn,
  type Expected,
  expectedAt,
  involves,
  isPreprocessing,
  NOTHING,
  namesIn,
  Resolution,
} from './expected.ts'
import { holdsKeys, isGetter, isSameJson, isStructure, jsonView, type Structure, withoutModels } from './json-view.ts'
import { type Attempt, attempt, byMember, isValid, type Outcome } from './outcome.ts'

/** It holds no value. In `path`, the key of a record stands as `.*`, and any index as `[]`. */
export interface Mismatch {
  path: string
  /** An issue's code, `missing`, `undeclared` for a key, or `changed` for a valid value that `'enforce'` writes otherwise. */
  kind: string
}

export interface Leniency {
  /** Whether undeclared keys are left out. */
  strips: boolean
  /** Whether the route is extensible, so that an enum's unknown value is no mismatch. */
  isOpen?: boolean | undefined
  report(mismatch: Mismatch): void
}

/** One value of a reply: as its handler gave it, and after its `toJSON`. */
interface Part<View = unknown> {
  given: unknown
  view: View
  path: string
}

/** Their wire form is not what JSON makes of their values. */
const CONVERTING: SchemaKindName[] = ['codec', 'date', 'bigint']

/** A key that looks like data, such as an id, is not named. */
export const stepTo = (key: string): string =>
  /^[A-Za-z_$][\w$-]{0,40}$/.test(key) && !/\d{3}/.test(key) ? `.${key}` : '.*'

function stepIn(containers: Node[], view: Structure, key: string, { nodes, outcome }: Expected): string {
  if (Array.isArray(view)) return '[]'
  if (containers.some((node) => kindOf(node) === 'object' && namesIn(node).has(key))) return `.${key}`
  return nodes.length && !outcome?.issues.some(({ code }) => code === 'invalid_key') ? '.*' : stepTo(key)
}

const unwritable = (path: string, why: string) => cannotWrite('body', `The value${path && ` at ${path}`} ${why}`)

const CANNOT_STRIP = 'fails a schema that has code of its own, so its undeclared keys cannot be told from the others'

/** A field such as `z.never().optional()`, or one that a version has removed, is named only to be kept back. */
const takesNoValue = (nodes: Node[]) => nodes.length > 0 && nodes.every((node) => kindOf(coreOf(node)) === 'never')

class LenientWriter {
  private reports = 0
  private readonly ancestors = new Set<unknown>()
  private readonly leniency: Leniency
  private readonly attempt: Attempt

  constructor(leniency: Leniency, attempt: Attempt) {
    this.attempt = attempt
    this.leniency = leniency
  }

  async write(expected: Expected, given: unknown, key: string, path: string): Promise<unknown> {
    if (this.leniency.isOpen && (await this.passesOn(expected, given, path))) return Object(given).unknown
    if (this.leniency.strips && takesNoValue(expected.nodes)) {
      if (expected.outcome?.issues.length) this.report(path, given === undefined ? 'missing' : 'undeclared')
      return
    }
    const [only, another] = expected.nodes
    const needsTrial = only && !another && involves(only, [...CONVERTING, 'pipe', 'custom'])
    const outcome = expected.outcome ?? (needsTrial ? await this.attempt(only, given) : undefined)
    const before = this.reports
    const [tried, part] = [
      { ...expected, outcome },
      { given, view: jsonView(given, key), path },
    ]
    const written = await (isStructure(given) ? this.writeObject(tried, part) : this.writePrimitive(tried, part))
    // What would be refused is always reported, even if each member is right by itself.
    const [issue] = outcome?.issues ?? []
    if (issue && this.reports === before) this.report(path, given === undefined ? 'missing' : issue.code)
    return written
  }

  /** Whether a value stands for one that its enum lacks. It throws for an unknown member of a union. */
  private async passesOn({ nodes, outcome }: Expected, given: unknown, path: string): Promise<boolean> {
    if (isUnknownValue(given)) {
      for (const node of nodes) if (isSameJson((await this.attempt(node, given)).wire, given.unknown)) return true
      return false
    }
    const isMember = isPlainObject(given) && isPlainObject(given.unknown) && Object.values(given).some(isUnknownValue)
    if (isMember && outcome?.issues.length && nodes.some((node) => involves(node, ['taggedUnion'])))
      throw unwritable(path, 'is an unknown member of a union')
    return false
  }

  private report(path: string, kind: string): void {
    this.reports++
    this.leniency.report({ path, kind })
  }

  private async writePrimitive({ nodes, outcome }: Expected, part: Part): Promise<unknown> {
    for (const node of nodes) {
      const converted = involves(node, CONVERTING) ? (outcome ?? (await this.attempt(node, part.given))) : undefined
      const isOfItsType = converted?.issues.every(({ code }) => !/^invalid_(type|union)$/.test(code))
      if (isValid(converted)) return converted.wire
      // A codec may mask its value, so one of its type never travels unencoded.
      if (this.leniency.strips && isOfItsType && nodes.length === 1 && involves(node, ['codec']))
        throw unwritable(part.path, 'fails its codec')
    }
    return this.writeScalar(outcome, part)
  }

  private writeScalar(outcome: Outcome | undefined, { view, path }: Part): unknown {
    if (isValid(outcome) && !isSameJson(view, outcome.wire)) this.report(path, 'changed')
    return view
  }

  private async writeObject(declared: Expected, part: Part): Promise<unknown> {
    const { given, view, path } = part
    const expected = new Resolution(declared, given, view, this.attempt)
    for (const node of declared.nodes) await expected.add(node)
    const converted = await this.convert(expected, part)
    if (converted) return converted.wire
    if (!isStructure(view)) return this.writeScalar(expected.outcome, part)
    const containers = await containersIn(expected, given, view, this.attempt)
    const hasFailedCode = containers.length
      ? expected.nodes.some(isPreprocessing)
      : expected.nodes.some((node) => involves(node, ['codec', 'custom', 'pipe']))
    if (this.leniency.strips && hasFailedCode && holdsKeys(given)) throw unwritable(path, CANNOT_STRIP)
    if (this.ancestors.has(given)) throw unwritable(path, 'contains itself')
    this.ancestors.add(given)
    const written = await this.writeMembers(expected, containers, { given, view, path })
    this.ancestors.delete(given)
    return written
  }

  /** The wire form from a date or codec that takes the object. Behind a preprocess, only that shows what to strip. */
  private async convert({ nodes, outcome }: Expected, { given, path }: Part): Promise<Outcome | undefined> {
    for (const node of nodes) {
      const preprocesses = this.leniency.strips && isPreprocessing(node)
      if (!preprocesses && !CONVERTING.includes(kindOf(node))) continue
      const shown = preprocesses ? withoutModels(given) : given
      const isTried = shown === given && (preprocesses || kindOf(node) === 'codec' || given instanceof Date)
      const converted = isTried && isValid(outcome) ? outcome : await this.attempt(node, shown)
      if (!isValid(converted)) continue
      if (isValid(outcome) && !isSameJson(converted.wire, outcome.wire)) this.report(path, 'changed')
      return converted
    }
  }

  private async writeMembers(expected: Expected, containers: Node[], part: Part<Structure>): Promise<unknown> {
    const { view, path } = part
    const { strips } = this.leniency
    const { issues = [], wire } = expected.outcome ?? {}
    const own = issues.filter((issue) => !issue.path?.length)
    const refused = new Set(own.flatMap(({ code, keys }) => (code === 'unrecognized_keys' && keys) || []))
    for (const { code } of own) if (code !== 'unrecognized_keys') this.report(path, code)
    const isList = Array.isArray(view)
    if (isValid(expected.outcome) && !(isStructure(wire) && Array.isArray(wire) === isList))
      this.report(path, 'changed')

    const outcomes = byMember(expected.outcome)
    // A schema may refuse a whole, such as a list that is too long, without a look at its members.
    const areUnseen = !outcomes.size && own.some(({ code }) => code !== 'unrecognized_keys')
    const entries: [key: string, written: unknown][] = []
    for (const key of this.keysOf(containers, part)) {
      const member = await expectedAt(containers, expected, key, outcomes.get(key))
      const isDeclared = member.nodes.length > 0
      const place = path + stepIn(containers, view, key, member)
      if (!isDeclared && strips && !isList) {
        // A key that `'enforce'` strips too is no mismatch.
        if (refused.has(key) || member.outcome?.issues.length) this.report(place, 'undeclared')
        else if (member.outcome?.wire !== undefined) this.report(place, 'changed')
        outcomes.delete(key)
        continue
      }
      if (areUnseen && member.nodes.length === 1)
        member.outcome = await this.attempt(member.nodes[0] as Node, view[key])
      const written = await this.writeMember(isDeclared ? member : NOTHING, containers, part, key, place)
      if (written === undefined && !isList) continue
      if (!isDeclared && containers.length) this.report(place, 'undeclared')
      else if (isValid(expected.outcome) && !member.outcome) this.report(place, 'changed')
      outcomes.delete(key)
      entries.push([key, written])
    }
    for (const [key, outcome] of outcomes) {
      const place = path + stepIn(containers, view, key, await expectedAt(containers, expected, key, outcome))
      if (outcome.issues.length) this.report(place, 'missing')
      else if (outcome.wire !== undefined) this.report(place, 'changed')
    }
    return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries)
  }

  /** The keys that JSON writes, and then the declared ones that it would miss, unless a `toJSON` has left them out. */
  private keysOf(containers: Node[], { given, view }: Part<Structure>): Iterable<string> {
    if (Array.isArray(view)) return Array.from(view, (_, index) => `${index}`)
    const keys = new Set(Object.keys(view))
    for (const name of view === given ? containers.flatMap((node) => [...namesIn(node)]) : [])
      if (name in view && (this.leniency.strips || isGetter(view, name))) keys.add(name)
    return keys
  }

  private writeMember(
    member: Expected,
    containers: Node[],
    { given, view }: Part<Structure>,
    key: string,
    path: string,
  ): Promise<unknown> {
    const shown = view[key]
    if (view === given || !member.nodes.length || containers.every((node) => node === anything))
      return this.write(member, shown, key, path)
    // A schema reads the model, and not what its `toJSON` gives. Where both agree, the model's value may suit a codec.
    const held = Object(given)[key]
    if (isSameJson(held, shown)) return this.write(member, shown == null || held == null ? shown : held, key, path)
    this.report(path, 'changed')
    return this.write({ ...member, outcome: undefined }, shown, key, path)
  }
}

/** Gives the wire form of a JSON value, whether or not it fits. Without a schema, nothing in it is declared. */
export async function writeLeniently(
  node: Node | undefined,
  value: unknown,
  leniency: Leniency,
  parse: Attempt = (schema, given) => attempt(schema, given, 'json', true, leniency.isOpen),
): Promise<unknown> {
  const expected = node ? { ...NOTHING, nodes: [node], outcome: await parse(node, value) } : NOTHING
  return new LenientWriter(leniency, parse).write(expected, value, '', '')
}
