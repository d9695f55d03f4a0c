// A schema as a caller of some date knows it, with no marks.
import { keep } from '../wire/rule.ts'
import { anything, optional, rebuild } from '../zod/build.ts'
import { dropping, inPlaceOf, withIdleCode } from '../zod/copies.ts'
import { originalOf } from '../zod/inspect.ts'
import { isKind, kindOf } from '../zod/kinds.ts'
import { defOf, type Node, unwrap } from '../zod/node.ts'
import { mapChildren, rewriter } from '../zod/rewrite.ts'
import { TODAY } from './dates.ts'
import { Downgrades } from './downgrade.ts'
import { fieldsAt, markedIn, replacementAt, travelling, unmarked, wasOf } from './marks.ts'
import { differsAt, holdsMarks } from './marks-inside.ts'
import { withOlderTag } from './older-tag.ts'

/** An object that refuses or keeps unknown keys has to go on naming a removed field, so as to drop it. */
function objectAt(object: Node, date: string): Node {
  const { catchall } = defOf(object)
  const fields = fieldsAt(object, date).flatMap(({ key, name, schema, removed }) => {
    if (name !== undefined) return [[name, schemaAt(schema, date)]]
    return removed && catchall && date === TODAY ? [[key, dropping(optional(anything))]] : []
  })
  return rebuild(unmarked(object), {
    shape: Object.fromEntries(fields),
    catchall: catchall && schemaAt(catchall, date),
  })
}

/**
 * Code and values around a mark are written for today's form. The server applies them after it has upgraded, so here the
 * code does nothing, and a value is downgraded. `around` keeps what they were, for a description.
 */
function withoutTodaysCode(older: Node, declared: Node, date: string): Node {
  const kind = kindOf(declared)
  const downgraded = (value: unknown) => downgrades.valueAt(unwrap(declared) as Node, value, date)
  const shared = { checks: withIdleCode(declared), around: declared }
  if (kind === 'default' || kind === 'prefault')
    return rebuild(older, {
      ...shared,
      get defaultValue() {
        return downgraded(defOf(declared).defaultValue)
      },
    })
  const fallback = defOf(declared).catchValue as (context: unknown) => unknown
  if (kind === 'catch')
    return rebuild(older, { ...shared, catchValue: (given: unknown) => downgraded(fallback(given)) })
  if (kind === 'codec') return rebuild(older, { ...shared, out: anything, transform: keep, reverseTransform: keep })
  if (kind === 'pipe' && travelling(declared) === defOf(declared).in)
    return rebuild(older, { ...shared, out: anything })
  return shared.checks?.length ? rebuild(older, shared) : older
}

function withChildrenAt(node: Node, date: string): Node {
  const childAt = (child: Node) => schemaAt(child, date)
  if (isKind(node, 'object')) return objectAt(node, date)
  return isKind(node, 'taggedUnion') && date !== TODAY
    ? withOlderTag(node, date, childAt)
    : mapChildren(unmarked(node), childAt)
}

function rewrite(node: Node, date: string): Node {
  const replacement = replacementAt(node, date)
  if (replacement) return inPlaceOf(node, schemaAt(wasOf(node, replacement), date), false)
  const source = markedIn(node) ?? originalOf(node)
  if (source) return inPlaceOf(node, schemaAt(source, date))
  const older = withChildrenAt(node, date)
  return inPlaceOf(node, date === TODAY ? older : withoutTodaysCode(older, node, date))
}

/** A `rewriter` for each date, so that a schema is rewritten once for it. */
export function rewriterByDate(change: (node: Node, date: string) => Node): (node: Node, date: string) => Node {
  const rewriters = new Map<string, (node: Node) => Node>()
  return (node, date) => {
    const known = rewriters.get(date) ?? rewriter((declared) => change(declared, date))
    rewriters.set(date, known)
    return known(node)
  }
}

const rewriteAt = /* @__PURE__ */ rewriterByDate(rewrite)

/** What does not differ at a date is today's very schema, so that all dates share what is derived from it. */
export function schemaAt(node: Node, date: string): Node {
  if (!holdsMarks(node)) return node
  return rewriteAt(node, differsAt(node, date) ? date : TODAY)
}

export const downgrades: Downgrades = /* @__PURE__ */ new Downgrades(schemaAt)
