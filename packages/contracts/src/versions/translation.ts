// How a server reads and writes for an older caller. Its readers and writers are those of the route as of that date, and
// only their validation is replaced.
import { issuesOf, type Part } from '../issue.ts'
import { andThen, type MaybePromise } from '../maybe-promise.ts'
import { derive, type Exception } from '../wire/derive.ts'
import { type Convert, type Derived, runDerived, toWire } from '../wire/parse.ts'
import type { Place } from '../wire/rule.ts'
import { type ReplyConverter, type RequestValidator, requestValidator } from '../wire/server/for-servers.ts'
import { readAsPassedOn, readAsSent } from '../wire/tools/as-sent.ts'
import { type Child, contains, fieldsOf, memberAt, onSameValue } from '../zod/children.ts'
import { compileNode } from '../zod/compile.ts'
import { declaredAs } from '../zod/copies.ts'
import { type Node, nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { alternativesOf, hasCode } from '../zod/structure.ts'
import { TODAY } from './dates.ts'
import { Downgrades, toData, toOpenData } from './downgrade.ts'
import { fieldsAt, replacementAt } from './marks.ts'
import { differsAt, marksIn } from './marks-inside.ts'
import { schemaAt } from './schema-at.ts'
import { upgradeAsSent, upgraderAt, upgradeWhole } from './upgrade.ts'

const downgrades = /* @__PURE__ */ new Downgrades(schemaAt, compileNode)

/** The schemas that read the same value as this one for a caller of a date. */
function readersOf(node: Node, date: string): Node[] {
  const readers: Node[] = []
  const sameValue = (outer: Node): Child[] => {
    const was = replacementAt(outer, date)?.was
    return was ? [[was, undefined, 'innerType']] : onSameValue(outer)
  }
  contains(node, (reader) => void (replacementAt(reader, date) || readers.push(reader)), sameValue)
  return readers
}

/** A refinement of today's names a field as it is called today. */
function inOlderNames(node: Node | undefined, [step, ...rest]: (string | number)[], date: string): (string | number)[] {
  if (step === undefined) return []
  const readers = node && differsAt(node, date) ? readersOf(node, date) : []
  const fields = readers.flatMap((reader) => fieldsAt(reader, date))
  const field = fields.find(({ name }) => name === step) ?? fields.find(({ key }) => key === step)
  const member = field?.schema ?? readers.map((reader) => memberAt(reader, step)).find(Boolean)
  return [field?.name ?? step, ...inOlderNames(member, rest, date)]
}

/** Translates between today's schemas and those of one date. Each method takes a schema of that date. */
export class Translation {
  readonly date: string
  /** Whether the route is extensible, so that a reply may hold the unknown value of an enum. */
  private readonly isOpen: boolean | undefined

  constructor(date: string, isOpen?: boolean) {
    this.isOpen = isOpen
    this.date = date
  }

  /** The marked schema behind an older one, unless that is today's too. */
  private declared(older: Schema): Node | undefined {
    const declared = declaredAs(nodeOf(older))
    return declared && differsAt(declared, this.date) ? declared : undefined
  }

  private reader(declared: Node, place: Place, exception: Exception): Derived {
    const async = [declared, ...marksIn(declared).flatMap((mark) => ('was' in mark ? mark.was : []))].some(hasCode)
    const node = derive(upgraderAt(declared, this.date), { place, direction: 'receiving' }, exception)
    return { node: async ? node : compileNode(node), async }
  }

  readonly requestValidator: RequestValidator = (older, place, part, issueLimit) => {
    const declared = this.declared(older)
    if (!declared) return requestValidator(older, place, part, issueLimit)
    const reader = this.reader(declared, place, upgradeWhole)
    const rethrow = (thrown: unknown): never => {
      for (const issue of issuesOf(thrown) ?? [])
        if (issue.code === 'custom') issue.path = inOlderNames(declared, issue.path, this.date)
      throw thrown
    }
    return (wire) => {
      try {
        const value = runDerived(reader, wire, part, { issueLimit })
        return value instanceof Promise ? value.catch(rethrow) : value
      } catch (thrown) {
        return rethrow(thrown)
      }
    }
  }

  /** Gives the wire form that today's caller would have sent for one part of a request, if that can differ. */
  wireUpgrader(older: Schema, place: Place, part: Part): ((wire: unknown) => MaybePromise<unknown>) | undefined {
    const declared = this.declared(older)
    if (!declared) return
    const reader = this.reader(declared, place, upgradeAsSent)
    const write = (value: unknown) => toWire(schemaAt(declared, TODAY), place, value, part)
    return (wire) => andThen(runDerived(reader, wire, part), write)
  }

  /** For each of today's fields in a part, the older name under which it has the same text, unless it has to be converted. */
  sourcesOf(older: Schema | undefined): Map<string, string | undefined> {
    const declared = older && this.declared(older)
    const sources = new Map<string, string | undefined>()
    if (!declared) return sources
    for (const [key] of alternativesOf(declared).flatMap(fieldsOf)) sources.set(key, undefined)
    const isKept = (reader: Node) => alternativesOf(declared).includes(reader)
    for (const object of readersOf(declared, this.date).filter(isKept))
      for (const { key, name, schema, removed } of fieldsAt(object, this.date))
        if (!removed && !differsAt(schema, this.date)) sources.set(key, name)
    return sources
  }

  /** `convert` holds a reply to today's schema, and then to the older one where that is written as text. */
  replyWriter(convert: Convert): Convert {
    const [read, writeData] = this.isOpen ? [readAsPassedOn, toOpenData] : [readAsSent, toData]
    const write: Convert = (older, place, value, part) => {
      const declared = this.declared(older)
      if (!declared) return convert(older, place, value, part)
      const [current, downgrade] = [schemaAt(declared, TODAY), downgrades.of(declared, this.date)]
      if (place === 'json') return andThen(convert(current, place, value, part), downgrade)
      // How text is spelled depends on the name and the type, so it is written anew.
      const checked = andThen(convert(current, place, value, part), (wire) => read(current, place, wire, part))
      const data = andThen(
        andThen(checked, (sent) => writeData(current, 'json', sent, part)),
        downgrade,
      )
      return andThen(
        andThen(data, (wire) => read(older, 'json', wire, part)),
        (sent) => convert(older, place, sent, part),
      )
    }
    return Object.assign(write, convert)
  }

  replyConverter(converter: ReplyConverter): ReplyConverter {
    return {
      toWire: this.replyWriter(converter.toWire),
      forJson: (older) => {
        const declared = this.declared(older)
        if (!declared) return converter.forJson(older)
        const current = converter.forJson(schemaAt(declared, TODAY))
        const downgrade = downgrades.of(declared, this.date)
        return { hasCode: hasCode(nodeOf(older)), toWire: (body) => andThen(current.toWire(body), downgrade) }
      },
    }
  }
}
