// Where one version has changed a schema, for the tools that record and judge its marks.
import { rebuild } from '../zod/build.ts'
import { type Child, childrenOf, contains, onSameValue } from '../zod/children.ts'
import { isKind, kindOf } from '../zod/kinds.ts'
import { absenceOf, checksOf, defOf, type Node, valuesOf } from '../zod/node.ts'
import { mapChildren, rewriter } from '../zod/rewrite.ts'
import { inOrder, OLDEST, TODAY } from './dates.ts'
import {
  changesAround,
  type DatedField,
  fieldsAt,
  type Mark,
  replacementAt,
  staysInMemory,
  travelling,
} from './marks.ts'
import { marksIn, versionsInside } from './marks-inside.ts'
import { schemaAt } from './schema-at.ts'

/** A field under its older name and today's, the index of a tuple, any item of a list, or any other key. */
export type PathStep = { older: string; today: string } | number | '[]' | '.*'

/** What a schema does with a whole value that has a mark inside it. */
export type Surrounding =
  'refinement' | 'conversion' | 'catch' | 'keywords' | 'keys' | 'union' | 'intersection' | 'loose'

export interface Site {
  schema: Node
  steps: PathStep[]
}

export interface MarkedPlace {
  kind: Mark['kind']
  steps: PathStep[]
  /** The name that a renamed field has as of the version. */
  newName?: string
  /** The nearest schemas around it, innermost last, each with the number of steps that lead to it. */
  outer: (Site & { does: Surrounding[] })[]
  /** The smallest schema whose translation runs the mark's function or value. */
  site?: Site
  /** What the mark gives for a request, and for a response. */
  upgrade?: unknown
  downgrade?: unknown
  /** For a `changed` value that may be absent: whether its function then runs, or an `optional()` outside the mark skips both. */
  absence?: 'converted' | 'skipped' | undefined
  /** Whether a `nullable()` outside the mark keeps the `null` of its `was` from its function. */
  skipsNull?: boolean
  /** The latest version that has since changed the schema which its function or fallback was written for. */
  changedAgain?: string | undefined
  /** For a new field, the latest `changed` inside it that is no later than the field, and so converts for nobody. */
  hides?: string | undefined
  /** The dates of the callers for which earlier marks convert once more what a `removed` or `changed` gives. */
  olderDates?: string[]
}

/** A web of references has too many paths to list. */
const MOST_VISITS = 8

const isRefined = (node: Node): boolean => checksOf(node).some(({ check }) => /^(custom|propert)/.test(check as string))

/** Whether code of the user's may refuse a value, anywhere in a schema. */
export const hasRefinement = (schema: Node): boolean =>
  contains(schema, (node) => isRefined(node) || kindOf(node) === 'custom')

function surroundingsOf(node: Node, role: Child[2]): Surrounding[] {
  const [kind, { catchall }] = [kindOf(node), defOf(node)]
  const has = (pattern: RegExp) => checksOf(node).some(({ check }) => pattern.test(check as string))
  const does: Record<Surrounding, unknown> = {
    refinement: isRefined(node),
    conversion: has(/^overwrite/) || kind === 'pipe' || kind === 'codec',
    catch: kind === 'catch',
    keywords: has(/^keywords/),
    keys: role === 'keyType',
    union: kind === 'union' || (kind === 'taggedUnion' && defOf(node).unionFallback),
    intersection: kind === 'intersection',
    loose: catchall && kindOf(catchall) !== 'never',
  }
  return (Object.keys(does) as Surrounding[]).filter((name) => does[name])
}

function stepsTo([, key, role]: Child): PathStep[] {
  if (key === undefined) return []
  return [role === 'items' ? Number(key) : role === 'element' || role === 'rest' ? '[]' : '.*']
}

const latestIn = (node: Node, version: string) =>
  versionsInside(node)
    .map(({ date }) => date)
    .filter((date) => date > version)
    .sort()
    .at(-1)

function datesBefore(node: Node, version: string): string[] {
  const earlier = inOrder(versionsInside(node)).flatMap(({ date }) => (date < version ? date : []))
  return [OLDEST, ...earlier].slice(0, -1)
}

const takesNull = (node: Node): boolean =>
  contains(node, (own) => kindOf(own) === 'nullable' || valuesOf(own)?.includes(null), onSameValue)

type FieldMark = Pick<MarkedPlace, 'kind'> & Partial<MarkedPlace>

function markOfField(object: Site, before: DatedField, name: string | undefined, version: string): FieldMark {
  const { key, schema, added, removed, staysAbsent } = before
  const alone = () => ({
    ...object,
    schema: rebuild(object.schema, { shape: { [key]: schema }, checks: [], marks: undefined }),
  })
  if (name === undefined) {
    const fill = staysAbsent ? undefined : removed?.fill
    const site = typeof fill === 'function' ? object : alone()
    return { kind: 'removed', downgrade: fill, site, olderDates: datesBefore(schema, version) }
  }
  if (!added || before.name !== undefined) return { kind: 'renamed', newName: name }
  const written = removed || changesAround(schema, added).length ? added.schema : schema
  const upgrade = staysAbsent ? undefined : added.fallback
  const hidden = marksIn(schema).filter((mark) => mark.kind === 'changed' && mark.version.date <= version)
  const hides = inOrder(hidden.map((mark) => mark.version)).at(-1)?.date
  return { kind: 'required', upgrade, site: alone(), changedAgain: latestIn(written, version), hides }
}

/** The marks that tell a caller of the date `before` from one of `version`, the next date. Nearest first. */
export function markedPlaces(root: Node, before: string, version: string): MarkedPlace[] {
  const places: MarkedPlace[] = []
  const counts = new Map<Node, number>()
  const visits = [{ schema: root, steps: [] as PathStep[], outer: [] as MarkedPlace['outer'] }]
  for (const { schema, steps, outer } of visits) {
    if (!versionsInside(schema).some(({ date }) => date === version)) continue
    const count = counts.get(schema) ?? 0
    // A recursive schema is entered twice, which shows that its deeper levels have the mark too.
    const depth = outer.filter((other) => other.schema === schema).length
    if (count >= MOST_VISITS || depth > 1) continue
    counts.set(schema, count + 1)
    const site = { schema, steps }
    const inside = (role: Child[2]) => [...outer, { ...site, does: surroundingsOf(schema, role) }]

    const replacement = replacementAt(schema, before)
    if (replacement?.kind === 'changed' && replacement.version.date === version) {
      const { kind, was, upgrade, downgrade } = replacement
      const isUnder = (wrapper: RegExp) =>
        outer.some((own) => own.steps.length === steps.length && wrapper.test(kindOf(own.schema)))
      const isSkipped = isUnder(/^(optional|exactOptional)$/)
      const isRequired = [was, schema].every((own) => absenceOf(own) === 'refused')
      const absence = isRequired ? undefined : isSkipped ? 'skipped' : 'converted'
      const skipsNull = isUnder(/^nullable$/) && [was, replacement.schema].some(takesNull)
      const [changedAgain, olderDates] = [latestIn(schema, version), datesBefore(was, version)]
      places.push({ kind, steps, outer, site, upgrade, downgrade, absence, skipsNull, changedAgain, olderDates })
    }
    if (replacement) {
      visits.push({ schema: replacement.was, steps, outer: [...outer, { ...site, does: [] }] })
      continue
    }
    const names = new Map(fieldsAt(schema, version).map(({ key, name }) => [key, name]))
    for (const field of fieldsAt(schema, before)) {
      const name = names.get(field.key)
      const own = [...steps, { older: field.name ?? name ?? field.key, today: field.key }]
      if (field.name !== name)
        places.push({ ...markOfField(site, field, name, version), steps: own, outer: inside('shape') })
      if (field.name !== undefined) visits.push({ schema: field.schema, steps: own, outer: inside('shape') })
    }
    for (const child of childrenOf(schema)) {
      const [node, , role] = child
      if (role !== 'shape' && !staysInMemory(schema, node, role))
        visits.push({ schema: node, steps: [...steps, ...stepsTo(child)], outer: inside(role) })
    }
  }
  return places
}

/** The members of a union as they are declared. */
export const optionsOf = (union: Node): Node[] =>
  isKind(union, 'union') || isKind(union, 'taggedUnion') ? defOf(union).options : []

/** An older schema with the code around its marks running, as it does in a caller that was built with the same code. */
export const withRunningCode: (older: Node) => Node = /* @__PURE__ */ rewriter((node) => {
  if (!contains(node, (inner) => defOf(inner).around)) return node
  const copy = mapChildren(node, withRunningCode)
  const around = defOf(node).around as Node | undefined
  if (!around) return copy
  const { checks, out, transform, reverseTransform } = defOf(around)
  const isConverting = out && travelling(around) !== out
  return rebuild(copy, { checks, ...(isConverting && { out: schemaAt(out, TODAY), transform, reverseTransform }) })
})
