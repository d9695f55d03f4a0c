// Reads an older caller's request into today's value, in one parse. Each mark converts right after its own schema has
// read, so issues have the caller's names, and all code around a mark gets today's value, once.
import { andThen, firstFound } from '../maybe-promise.ts'
import { copyData, isPlainObject } from '../plain-data.ts'
import { derive, type Exception } from '../wire/derive.ts'
import { countUnknown } from '../wire/extensible/unknown-members.ts'
import { keep, type Mode, type Walk } from '../wire/rule.ts'
import { MEANING } from '../wire/rules/pipe-input.ts'
import { stopShort } from '../wire/tools/as-sent.ts'
import { anything, before, chain, lazy, optional, rebuild, rewrap, standIn } from '../zod/build.ts'
import { compileNode } from '../zod/compile.ts'
import { seeingAbsence } from '../zod/copies.ts'
import { isKind, kindOf, type NodeOf } from '../zod/kinds.ts'
import { finalizeIssues } from '../zod/messages.ts'
import { absenceOf, defOf, type Node, type Parsed, type Run, type Step, unwrap, valuesOf } from '../zod/node.ts'
import { mapChildren } from '../zod/rewrite.ts'
import { parseWith, refuse, runOn } from '../zod/run.ts'
import { alternativesOf, hasCode, takesAnyKey } from '../zod/structure.ts'
import { TODAY } from './dates.ts'
import {
  changesAround,
  convertWith,
  fieldsAt,
  type Mark,
  type MarkOf,
  replacementAt,
  staysInMemory,
  unmarked,
  wasOf,
} from './marks.ts'
import { differsAt } from './marks-inside.ts'
import type { Container } from './members.ts'
import { withOlderTag } from './older-tag.ts'
import { rewriterByDate, schemaAt } from './schema-at.ts'

/** With `asSent`, it gives what today's caller would have passed, and runs none of today's code. */
type Upgrade = (walk: Walk, asSent: boolean) => Node

const upgrades = new WeakMap<Node, Upgrade>()

/** A schema that looks like `older` to the rules around it, and is derived by `upgrade`. */
function upgrading(older: Node, upgrade: Upgrade): Node {
  const node = lazy(() => older)
  upgrades.set(node, upgrade)
  return node
}

export const upgradeWhole: Exception = (node, walk) => upgrades.get(node)?.(walk, false)
export const upgradeAsSent: Exception = (node, walk) => upgrades.get(node)?.(walk, true) ?? stopShort(node, walk)

/** Holds a value that a mark has made to today's schema. The caller did not write it, so the issue has no path inside. */
function holding(current: Node, walk: Walk, asSent: boolean, path: string[] = []): Step {
  const reader = walk.later(current, { ...MEANING, exact: false })
  function conclude(parsed: Parsed, payload: Parsed): unknown {
    for (const { message } of parsed.issues.length ? finalizeIssues(parsed) : [])
      refuse(payload, `This value has no valid form in the current version: ${message}`, { code: 'outdated', path })
    return parsed.value
  }
  if (asSent) return (value) => value
  if (walk.open || walk.lenient || hasCode(current))
    return (value, payload, run) => andThen(parseWith(reader(), value, run), (parsed) => conclude(parsed, payload))
  // The parse around it has the mark's code, and so is not compiled.
  let compiled: Node | undefined
  return (value, payload, run) => {
    compiled ??= compileNode(reader())
    return conclude(parseWith(compiled, value, { async: false, issueLimit: run?.issueLimit }) as Parsed, payload)
  }
}

/** The reader of an extensible webhook may meet a member that `upgrade` was not written for. That may only hand it on. */
function onUnknown(upgrade: Step): Step {
  return (older, payload, run) => {
    const count = countUnknown(older)
    try {
      const value = upgrade(older, payload, run)
      if (!count || countUnknown(value) >= count) return value
    } catch (error) {
      if (!count) throw error
    }
    refuse(payload, 'The upgrade of this value was not written for a member that it has gained', {
      code: 'unknown_member',
    })
    return older
  }
}

function changed(node: Node, mark: MarkOf<'changed'>, date: string): Node {
  const was = upgraderAt(wasOf(node, mark), date)
  return upgrading(was, (walk, asSent) => {
    const { place, direction, exact = false, httpDate = false }: Mode = walk
    const reader = asSent ? derive(was, { place, direction, exact, httpDate }, upgradeWhole) : walk.derive(was)
    const hold = holding(schemaAt(node, TODAY), walk, asSent)
    const upgrade: Step = (older) => convertWith(mark, 'upgrade', mark.upgrade, older)
    const convert = walk.open ? onUnknown(upgrade) : upgrade
    const upgraded = chain(reader, (older, payload, run) => hold(convert(older, payload, run), payload, run))
    return seeingAbsence(upgraded)
  })
}

/** A fallback is a value of the schema that it was written for. If that has since become a `was`, it is upgraded. */
function fromFallback(field: Node, added: Mark, key: string, walk: Walk, asSent: boolean): Step {
  const steps = changesAround(field, added).flatMap((mark): Step[] => [
    holding(schemaAt(mark.was, TODAY), walk, false, [key]),
    (older, { issues }) => (issues.length ? older : convertWith(mark, 'upgrade', mark.upgrade, older)),
  ])
  return [...steps, holding(schemaAt(field, TODAY), walk, asSent, [key])].reduce(
    (earlier, step) => (value, payload, run) =>
      andThen(earlier(value, payload, run), (next) => step(next, payload, run)),
  )
}

/** The checks of a container see today's value. */
const checksOfToday = (node: Node, asSent: boolean): Node =>
  !asSent && defOf(node).checks?.length ? rebuild(anything, { checks: defOf(node).checks }) : anything

function object(node: Node, date: string): Node {
  const fields = fieldsAt(node, date)
  const existing = fields.filter(({ name }) => name !== undefined)
  const kept = existing.filter(({ removed }) => !removed).map(({ key, name }) => [key, name as string] as const)
  const taken = new Set(fields.flatMap(({ key, name }) => [key, name]))
  const { catchall } = defOf(node)
  const shape = existing.map(({ name, schema, removed }) => [name, (removed ? schemaAt : upgraderAt)(schema, date)])
  const older = rebuild(unmarked(node), {
    shape: Object.fromEntries(shape),
    catchall: catchall && upgraderAt(catchall, date),
    checks: [],
  })

  return upgrading(older, (walk, asSent) => {
    const added = fields.flatMap(({ key, schema, added: mark, removed, staysAbsent }) => {
      if (!mark || removed || staysAbsent) return []
      return { key, fallback: mark.fallback, hold: fromFallback(schema, mark, key, walk, asSent) }
    })
    function toToday(given: Container, payload: Parsed, run?: Run): unknown {
      const current: Container = {}
      for (const [key, name] of kept) if (Object.hasOwn(given, name)) current[key] = given[name]
      if (catchall) for (const key in given) if (!taken.has(key)) current[key] = given[key]
      if (!added.length) return current
      const filling = firstFound(added, ({ key, fallback, hold }) =>
        andThen(hold(copyData(fallback), payload, run), (value) => {
          if (value !== undefined) current[key] = value
        }),
      )
      return andThen(filling, () => current)
    }
    return chain(walk.derive(older), toToday, checksOfToday(node, asSent))
  })
}

/** A record whose keys have changed. No entry may replace another, and none that today's schema needs may be missing. */
function rekeyed(node: NodeOf<'record'>, date: string): Node {
  const { keyType, valueType, partial } = defOf(node)
  const older = rebuild(unmarked(node), {
    keyType: schemaAt(keyType, date),
    valueType: upgraderAt(valueType, date),
    checks: [],
  })
  const needed = partial || absenceOf(valueType) === 'kept' ? [] : (valuesOf(schemaAt(keyType, TODAY)) ?? [])
  return upgrading(older, (walk, asSent) => {
    const keyReader = walk.derive(upgraderAt(keyType, date), '*', { place: 'json' })
    const upgradeKey = (key: string) =>
      [key, Number(key)]
        .map((spelling) => parseWith(keyReader, spelling) as Parsed)
        .find(({ issues }) => !issues.length)
    function toToday(given: Container, payload: Parsed): Container {
      const current = new Map<string, unknown>()
      for (const [key, value] of Object.entries(given)) {
        const name = upgradeKey(key)?.value ?? (defOf(node).mode === 'loose' ? key : undefined)
        if (name !== undefined && !current.has(`${name}`)) current.set(`${name}`, value)
        else
          refuse(payload, 'This key has no form of its own in the current version', { code: 'outdated', path: [key] })
      }
      for (const key of needed.filter((name) => !current.has(`${name}`)))
        refuse(payload, `The current version needs the key ${key}`, { code: 'outdated' })
      return Object.fromEntries(current)
    }
    return chain(walk.derive(older), toToday, checksOfToday(node, asSent))
  })
}

/** A `prefault` is one of today's values, so it must not be read as an older one. */
function prefaulted(node: Node, date: string): Node {
  const inner = upgraderAt(unwrap(node) as Node, date)
  return upgrading(rewrap(unmarked(node), inner), (walk, asSent) => {
    const given = chain(walk.derive(inner), keep, checksOfToday(node, asSent))
    if (asSent) return optional(given)
    const absent = walk.later(schemaAt(node, TODAY), MEANING)
    return standIn(
      () => node,
      (payload, run) => runOn(payload.value === undefined ? absent() : given, payload, run),
    )
  })
}

/** A side that takes any key would pass on the other side's fields as they came, or let them in by today's names. */
function sideOf(side: Node, other: Node, date: string): Node {
  const namesIn = (node: Node) =>
    alternativesOf(node).flatMap((own) => fieldsAt(own, date).flatMap(({ key, name }) => [key, name]))
  const upgrader = upgraderAt(side, date)
  if (!alternativesOf(side).some(takesAnyKey)) return upgrader
  const others = new Set(namesIn(other))
  for (const name of namesIn(side)) others.delete(name)
  const withoutOthers = (given: unknown) =>
    isPlainObject(given) ? Object.fromEntries(Object.entries(given).filter(([key]) => !others.has(key))) : given
  return upgrading(upgrader, (walk) => before(withoutOthers, walk.derive(upgrader)))
}

function rewrite(node: Node, date: string): Node {
  const replacement = replacementAt(node, date)
  if (replacement?.kind === 'changed') return changed(node, replacement, date)
  if (isKind(node, 'object')) return object(node, date)
  if (isKind(node, 'record') && differsAt(defOf(node).keyType, date)) return rekeyed(node, date)
  if (kindOf(node) === 'prefault') return prefaulted(node, date)
  if (isKind(node, 'intersection')) {
    const { left, right } = defOf(node)
    return rebuild(unmarked(node), { left: sideOf(left, right, date), right: sideOf(right, left, date) })
  }
  if (isKind(node, 'taggedUnion')) return withOlderTag(node, date, (option) => upgraderAt(option, date))
  return mapChildren(unmarked(node), (child, _, role) =>
    staysInMemory(node, child, role) ? schemaAt(child, TODAY) : upgraderAt(child, date),
  )
}

const rewriteAt = /* @__PURE__ */ rewriterByDate(rewrite)

/** The schema that reads the wire form of a date into today's value, once it is derived with one of the exceptions above. */
export function upgraderAt(node: Node, date: string): Node {
  return differsAt(node, date) ? rewriteAt(node, date) : schemaAt(node, TODAY)
}
