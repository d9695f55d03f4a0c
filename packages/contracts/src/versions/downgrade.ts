// Turns today's wire form, which has been validated and stripped, into that of an older date. What no mark touches is
// passed on as it is, so no codec or transform runs again for it.
import { cannotWrite } from '../issue.ts'
import { andThen, firstFound, type MaybePromise } from '../maybe-promise.ts'
import { isPlainObject } from '../plain-data.ts'
import { isFileSchema } from '../wire/checks/wire-form.ts'
import type { Exception } from '../wire/derive.ts'
import { enumsOnly, orOpen } from '../wire/extensible/passing-on.ts'
import { countUnknown } from '../wire/extensible/unknown-members.ts'
import { type Convert, converter, derived, deriver } from '../wire/parse.ts'
import { keep } from '../wire/rule.ts'
import { tryOut } from '../wire/rules/read-back.ts'
import { writeListed } from '../wire/text/spelling.ts'
import { readAsPassedOn, readAsSent, stopShort } from '../wire/tools/as-sent.ts'
import { memberAt } from '../zod/children.ts'
import { isKind, kindOf, type NodeOf } from '../zod/kinds.ts'
import { checksOf, defOf, type Node, tagsOf } from '../zod/node.ts'
import { TODAY } from './dates.ts'
import { fillGuard, fillReader } from './fill.ts'
import { convertWith, type DatedField, fieldsAt, type MarkOf, replacementAt, travelling, wasOf } from './marks.ts'
import { differsAt } from './marks-inside.ts'
import { type Container, Filling, mergeChanges } from './members.ts'

/** `filled` holds what the `fill` functions of one object have given, so that each runs once. */
export type Downgrade = (wire: unknown, filled?: Map<string, unknown>) => MaybePromise<unknown>

const keepFiles: Exception = (node) => (isFileSchema(node) ? node : undefined)

/** Writes a value as JSON would hold it, but lets the files of a multipart body through. */
export const toData: Convert = /* @__PURE__ */ converter(/* @__PURE__ */ deriver(keepFiles), true)

/** The same, where an enum may hold an unknown value. */
export const toOpenData: Convert = /* @__PURE__ */ converter(
  /* @__PURE__ */ deriver((node, walk) => keepFiles(node, walk) ?? enumsOnly(node, walk), undefined, true),
  true,
)

const AS_JSON = { place: 'json', direction: 'sending' } as const

export class Downgrades {
  private readonly schemaAt: (node: Node, date: string) => Node
  private readonly known = new WeakMap<Node, Map<string, Downgrade>>()
  /** These two run for each value that a mark converts. */
  private readonly readToday: Convert
  private readonly writeOlder: Convert

  /** A server passes `compile`, which a client's bundle does without. */
  constructor(schemaAt: (node: Node, date: string) => Node, compile?: (node: Node) => Node) {
    this.schemaAt = schemaAt
    this.readToday = converter(deriver(stopShort, compile), false)
    this.writeOlder = converter(deriver(keepFiles, compile), true)
  }

  /** It is built when it first runs, which also ends the recursion of a schema. */
  of(node: Node, date: string): Downgrade {
    if (!differsAt(node, date)) return keep
    const byDate = this.known.get(node) ?? new Map<string, Downgrade>()
    let built: Downgrade | undefined
    const lazily: Downgrade = (wire, filled) => {
      built ??= this.build(node, date)
      return built(wire, filled)
    }
    if (!byDate.has(date)) this.known.set(node, byDate.set(date, lazily))
    return byDate.get(date) as Downgrade
  }

  /** One of today's values as it was at a date, or `undefined` if the marks cannot say. */
  valueAt(node: Node, value: unknown, date: string): unknown {
    try {
      const older = andThen(this.write(node, value, date), (wire) => this.read(node, wire, date))
      if (!(older instanceof Promise)) return older
      older.catch(() => {})
    } catch {
      return
    }
  }

  private write(node: Node, value: unknown, date: string): MaybePromise<unknown> {
    const current = this.schemaAt(node, TODAY)
    const wire = orOpen(
      () => toData(current, 'json', value),
      () => toOpenData(current, 'json', value),
    )
    return andThen(wire, this.of(node, date))
  }

  private read(node: Node, wire: unknown, date: string): MaybePromise<unknown> {
    const older = this.schemaAt(node, date)
    return orOpen(
      () => readAsSent(older, 'json', wire),
      () => readAsPassedOn(older, 'json', wire),
    )
  }

  private build(node: Node, date: string): Downgrade {
    const replacement = replacementAt(node, date)
    if (replacement?.kind === 'changed') return this.changed(node, replacement, date)
    if (replacement) return this.of(replacement.was, date)
    const convert = this.byKind(node, date)
    // These can fail as a whole, though each member is right: two items that were unique may now be equal.
    const mayFail = /^(union|record)$/.test(kindOf(node)) || checksOf(node).some(({ check }) => check === 'keywords')
    if (!mayFail) return convert
    return (wire, filled) =>
      andThen(convert(wire, filled), (older) => andThen(this.read(node, older, date), () => older))
  }

  private byKind(node: Node, date: string): Downgrade {
    if (isKind(node, 'object')) return this.object(node, date)
    if (isKind(node, 'array') || isKind(node, 'tuple')) return this.list(node, date)
    if (isKind(node, 'record')) return this.record(node, date)
    if (isKind(node, 'union') || isKind(node, 'taggedUnion')) return this.union(node, date)
    if (isKind(node, 'intersection')) return this.intersection(node, date)
    const inner = this.of(travelling(node) as Node, date)
    if (kindOf(node) === 'nullable') return (wire) => (wire === null ? wire : inner(wire))
    if (!/^(optional|exactOptional|default|prefault)$/.test(kindOf(node))) return inner
    return (wire) => (wire === undefined ? wire : inner(wire))
  }

  private changed(node: Node, mark: MarkOf<'changed'>, date: string): Downgrade {
    const [current, was] = [this.schemaAt(node, TODAY), wasOf(node, mark)]
    const [olderWriter, onward] = [this.schemaAt(was, TODAY), this.of(was, date)]
    const { readToday, writeOlder } = this
    function convert(value: unknown, isOpen: boolean): MaybePromise<unknown> {
      const older = convertWith(mark, 'downgrade', mark.downgrade, value)
      // Like a codec, it may hand an unknown value on. It was not written to make a known one of it.
      if (isOpen && countUnknown(older) < countUnknown(value))
        throw cannotWrite(
          'body',
          `The downgrade of version ${mark.version.date} has no value for an unknown member`,
          [],
        )
      return andThen((isOpen ? toOpenData : writeOlder)(olderWriter, 'json', older), onward)
    }
    return (wire) => {
      let isOpen = false
      const readOpen = () => {
        isOpen = true
        return readAsPassedOn(current, 'json', wire)
      }
      return andThen(
        orOpen(() => readToday(current, 'json', wire), readOpen),
        (value) => convert(value, isOpen),
      )
    }
  }

  private object(node: Node, date: string): Downgrade {
    const fields = fieldsAt(node, date)
    // A key that the schema does not name must not pass for one of the older fields.
    const names = new Map<string | undefined, string | null>(fields.map(({ name }) => [name, null]))
    for (const { key, name, removed } of fields) names.set(key, removed ? null : (name ?? null))
    names.set('__proto__', null)
    const { catchall } = defOf(node)
    const others = catchall ? this.of(catchall, date) : keep
    const existing = fields.filter(({ name }) => name !== undefined)
    const converted = existing
      .filter(({ removed, schema }) => !removed && differsAt(schema, date))
      .map(({ key, name, schema }) => ({ key, name: name as string, convert: this.of(schema, date) }))
    const fills = existing
      .filter(({ removed, staysAbsent }) => removed?.fill !== undefined && !staysAbsent)
      .map((field) => ({ key: field.key, name: field.name as string, fill: this.fill(node, field, date) }))

    return (given, earlier) => {
      if (!isPlainObject(given)) return given
      const older: Container = {}
      const filling = new Filling(older)
      for (const key in given) {
        const name = names.get(key)
        if (name !== undefined) {
          if (name !== null) older[name] = given[key]
        } else filling.put(key, key, others, given[key])
      }
      for (const { key, name, convert } of converted)
        filling.put(name, key, convert, Object.hasOwn(given, key) ? given[key] : undefined)
      const filled = fills.length ? (earlier ?? new Map<string, unknown>()) : undefined
      for (const { key, name, fill } of fills) filling.put(name, key, (wire) => fill(wire, filled), given)
      return filling.done()
    }
  }

  /** Gives the wire form of a removed field, from today's wire form of its object. */
  private fill(object: Node, { key, removed }: DatedField, date: string): Downgrade {
    const mark = removed as MarkOf<'removed'>
    const { was, fill, version } = mark
    if (typeof fill !== 'function') return () => this.write(was, fill, date)
    const guard = fillGuard(object, key, mark)
    const read = fillReader(this.schemaAt(object, version.date))
    const asOfVersion = replacementAt(object, version.date) ? keep : this.of(object, version.date)
    const call = (wire: unknown, filled: Map<string, unknown> | undefined) =>
      andThen(asOfVersion(wire, filled), (then) =>
        andThen(read(then), (value) => convertWith(mark, 'fill', fill, guard(value as object))),
      )
    return (wire, filled) => {
      if (!filled?.has(key)) filled?.set(key, call(wire, filled))
      return andThen(filled?.get(key), (value) => this.write(was, value, date))
    }
  }

  private list(node: Node, date: string): Downgrade {
    const convertAt = (index: number) => {
      const item = memberAt(node, index)
      return item ? this.of(item, date) : keep
    }
    const first = (defOf(node).items ?? []).map((_, index) => convertAt(index))
    const rest = convertAt(first.length)
    return (given) => {
      if (!Array.isArray(given)) return given
      const filling = new Filling(given.slice())
      for (let index = 0; index < given.length; index++) filling.put(index, index, first[index] ?? rest, given[index])
      return filling.done()
    }
  }

  private record(node: NodeOf<'record'>, date: string): Downgrade {
    const { keyType, valueType } = defOf(node)
    const [convertKey, convert] = [this.of(keyType, date), this.of(valueType, date)]
    const [keyReader, isLoose] = [
      derived(this.schemaAt(keyType, TODAY), 'json', false).node,
      defOf(node).mode === 'loose',
    ]
    const asDeclared = (key: string) => [key, Number(key)].find((spelling) => tryOut(keyReader, spelling, {}))
    return (given) => {
      if (!isPlainObject(given)) return given
      const names = new Set<string>()
      const filling = new Filling({})
      for (const [key, value] of Object.entries(given)) {
        const declared = convertKey === keep && !isLoose ? key : asDeclared(key)
        const name = `${declared === undefined ? key : convertKey(declared)}`
        if (names.has(name) || name === '__proto__')
          throw cannotWrite('body', 'This key and another are one to an older caller', [key])
        names.add(name)
        filling.put(name, key, declared === undefined ? keep : convert, value)
      }
      return filling.done()
    }
  }

  /** The member is the one that today's client would read. */
  private union(node: NodeOf<'union' | 'taggedUnion'>, date: string): Downgrade {
    const { options, discriminator, unionFallback } = defOf(node)
    const members = options.map((option) => ({ current: this.schemaAt(option, TODAY), convert: this.of(option, date) }))
    if (discriminator !== undefined && !unionFallback) {
      const tagged = members.flatMap(({ current, convert }) =>
        tagsOf(current, discriminator).map((tag) => [writeListed(tag, AS_JSON), convert] as const),
      )
      const byTag = new Map(tagged)
      return (wire) => (byTag.get(Object(wire)[discriminator]) ?? keep)(wire)
    }
    return (wire) => {
      const fitting = firstFound(members, (member) => {
        const { node: receiver, async } = derived(member.current, 'json', false)
        return andThen(tryOut(receiver, wire, { async }), (read) => read && member)
      })
      return andThen(fitting, (member) => (member ? member.convert(wire) : wire))
    }
  }

  private intersection(node: NodeOf<'intersection'>, date: string): Downgrade {
    const [left, right] = [this.of(defOf(node).left, date), this.of(defOf(node).right, date)]
    return (wire) => andThen(left(wire), (ours) => andThen(right(wire), (theirs) => mergeChanges(wire, ours, theirs)))
  }
}
