// What a snapshot records of contracts that have versions: their marks, and each route as it was before each version.
import type { Route } from '@routelock/contracts'
import { OLDEST, type PreparedRoute, pathOf } from '@routelock/contracts/internal'
import { type Contracts, contractsAt, type Document } from '@routelock/openapi/internal'
import { FORMAT } from '@routelock/openapi/internal-json-schema'
import type { Fingerprints } from '../load-contracts/fingerprints.ts'
import { groupBy } from '../polyfills/group-by.ts'
import { digest } from '../text/digest.ts'
import { editsBetween } from './edits.ts'
import { MarkFinder } from './find-marks.ts'
import { changedShapes, type Forms, formsOf, shapeOf } from './forms.ts'
import type { LiveMark } from './live-mark.ts'
import { type RecordedVersion, type RecordedVersions, VERSIONS } from './recorded.ts'

/** Some routes as of one date. */
export interface Described {
  document: Document
  routes: Map<string, PreparedRoute>
  fingerprints: Fingerprints
}

export interface DescribedVersions {
  /** Today's document, with the rest under `x-versions`. */
  document: Document
  /** For each version, the routes that it has changed, as they were before it. */
  older: (Described & { shapes: Set<string> })[]
  marks: Map<Route, LiveMark[]>
}

/** A narrowed or compiled route has its date, and no version to say more of it. */
export function versionsIn({ versions, routes }: Contracts): RecordedVersion[] {
  const dates = new Set([
    ...versions.map(({ date }) => date),
    ...routes.flatMap(({ route }) => route['~version'] ?? []),
  ])
  return [...dates].sort().map((date) => {
    const { olderSunset, link } = versions.find((version) => version.date === date) ?? {}
    return { date, ...(olderSunset && { olderSunset }), ...(link && { link }) }
  })
}

function withRoutes(later: Forms, shapes: Set<string>, older: Forms): Forms {
  const kept = Object.entries(later.paths).filter(([path]) => !shapes.has(shapeOf(path)))
  const securitySchemes = { ...later.components.securitySchemes, ...older.components.securitySchemes }
  return {
    paths: { ...Object.fromEntries(kept), ...older.paths },
    components: {
      schemas: { ...later.components.schemas, ...older.components.schemas },
      ...(Object.keys(securitySchemes).length && { securitySchemes }),
    },
  }
}

/** The shapes of the paths at which the two have another route, or another form of one. */
function shapesBetween(a: Contracts, b: Contracts): Set<string> {
  const counts = groupBy([...a.routes, ...b.routes], ({ prepared }) => prepared)
  return new Set([...counts].flatMap(([prepared, uses]) => (uses.length < 2 ? shapeOf(pathOf(prepared)) : [])))
}

/** `describe` gets the contracts of one date, and the fingerprints of the next. */
export function describeVersions(
  contracts: Contracts,
  today: Described,
  describe: (contracts: Contracts, later: Fingerprints) => Described,
): DescribedVersions {
  const finder = new MarkFinder(today.fingerprints.fork())
  const marks = new Map(contracts.declared.map(({ route, prepared }) => [route, finder.of(prepared)]))
  const groups: RecordedVersions['marks'] = {}
  const extensions = new Map<Route, object>()
  for (const { route, prepared } of contracts.declared) {
    const recorded = marks.get(route)?.map((mark) => mark.recorded) ?? []
    const keys = [...groupBy(recorded, ({ part }) => part)].map(([part, own]) => {
      const group = { part, marks: own.map(({ part: _, ...mark }) => mark) }
      const key = digest(JSON.stringify(group), 8)
      groups[key] = group
      return key
    })
    const version = prepared.history?.current().route['~version']
    if (version) extensions.set(route, { version, ...(keys.length && { marks: keys.join(' ') }) })
  }

  /** Each form of a route has the same date and marks, so that these are no differences. */
  function withMarks(described: Described): Described {
    const { paths } = formsOf(described.document)
    for (const [label, { declared }] of described.routes) {
      const [, method = '', path = ''] = /^(\S+) (.*)/s.exec(label) ?? []
      const operation = Object(paths)[path][method.toLowerCase()]
      const extension = declared && extensions.get(declared)
      if (extension) operation['x-routelock'] = { ...operation['x-routelock'], ...extension }
    }
    return described
  }

  const versions: RecordedVersions['versions'] = versionsIn(contracts)
  const older: DescribedVersions['older'] = []
  let later = { contracts, forms: formsOf(withMarks(today).document), fingerprints: today.fingerprints }
  for (const [index, version] of [...versions.entries()].reverse()) {
    const earlier = contractsAt(contracts, versions[index - 1]?.date ?? OLDEST)
    const attempt = (shapes: Set<string>) => {
      const routes = earlier.routes.filter(({ prepared }) => shapes.has(shapeOf(pathOf(prepared))))
      const described = withMarks(describe({ ...earlier, routes }, later.fingerprints))
      return { ...described, shapes, forms: withRoutes(later.forms, shapes, formsOf(described.document)) }
    }
    let found = attempt(shapesBetween(later.contracts, earlier))
    // A component that was described apart may have taken the name of one that another route uses.
    if ([...changedShapes(later.forms, found.forms)].some((shape) => !found.shapes.has(shape)))
      found = attempt(new Set([...found.shapes, ...Object.keys(later.forms.paths).map(shapeOf)]))
    const before = editsBetween(later.forms, found.forms)
    if (before.length) version.before = before
    older[index] = found
    later = { contracts: earlier, forms: found.forms, fingerprints: found.fingerprints }
  }
  const sorted = Object.fromEntries(Object.entries(groups).sort(([a], [b]) => (a < b ? -1 : 1)))
  const { format } = today.fingerprints
  const extension = { format: format > 2 ? FORMAT : format }
  return {
    document: { ...today.document, 'x-routelock': extension, [VERSIONS]: { versions, marks: sorted } },
    older,
    marks,
  }
}
