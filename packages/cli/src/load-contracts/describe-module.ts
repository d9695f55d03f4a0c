import { type Contracts as Collected, type Document, NameClash, toDocument } from '@routelock/openapi/internal'
import { FORMAT, SOURCE } from '@routelock/openapi/internal-json-schema'
import { InputError } from '../io/input-error.ts'
import type { Api, History } from '../read-openapi/api.ts'
import { readUnfolded } from '../read-openapi/read-api.ts'
import { SNAPSHOT_INFO } from '../read-openapi/snapshot-version.ts'
import { type Described, type DescribedVersions, describeVersions, versionsIn } from '../versions/describe-versions.ts'
import { withOlderRoutes } from '../versions/history.ts'
import { Fingerprints } from './fingerprints.ts'
import { type Contracts, loadContracts } from './load-module.ts'

/** Contracts as a snapshot of the given format describes them. The default is the latest. */
export type Describe = (format?: number) => { api: Api; document: Document }

/** The marks are not enumerable, so the document still equals the file that it is written to. */
function markSources(plain: object, described: object): void {
  for (const key in plain) {
    const member: unknown = plain[key as never]
    if (typeof member === 'object' && member) markSources(member, Object(described[key as never]))
  }
  if (SOURCE in described) Object.defineProperty(plain, SOURCE, { value: described[SOURCE] })
}

/** The routes of one date, without their history. */
export function describeRoutes(
  contracts: Collected,
  fingerprints: Fingerprints = new Fingerprints(),
  info: typeof SNAPSHOT_INFO = SNAPSHOT_INFO,
): Described {
  try {
    const { document, described, routes } = toDocument(contracts, fingerprints, info, info !== SNAPSHOT_INFO)
    markSources(document, described)
    return { document, routes, fingerprints }
  } catch (error) {
    throw error instanceof NameClash ? new InputError(error.message) : error
  }
}

/** `locating` says to find out where each route is defined. */
export const describeModule = async (specifier: string, locating = false): Promise<Describe> =>
  describeContracts(await loadContracts(specifier, { locating }), specifier)

export function describeContracts(contracts: Contracts, label: string): Describe {
  function read({ document, routes, fingerprints }: Described, marks: DescribedVersions['marks']): Api {
    const sources = new Map(
      [...routes].map(([name, { declared, route }]) => [name, contracts.sourceOf(declared ?? route)]),
    )
    return { ...readUnfolded(document, label), code: { routes, fingerprints, sources, marks } }
  }

  function describe(format: number): ReturnType<Describe> {
    const today = describeRoutes(contracts, new Fingerprints(format))
    const { document, older, marks }: DescribedVersions = versionsIn(contracts).length
      ? describeVersions(contracts, today, (earlier, later) => describeRoutes(earlier, later.fork()))
      : { document: today.document, older: [], marks: new Map() }
    const api = read({ ...today, document }, marks)
    // The older routes in the document would do, but these have their code.
    api.history = withOlderRoutes(api, api.history as History, (index) => {
      const described = older[index] as DescribedVersions['older'][number]
      return { shapes: described.shapes, api: read(described, marks) }
    })
    return { document, api }
  }

  const known = new Map<number, ReturnType<Describe>>()
  return (format = FORMAT) => {
    // Most contracts are described alike in formats 3 and 4.
    const twin = format > 2 ? (known.get(3) ?? known.get(4)) : undefined
    const isAlike = twin && !twin.api.code?.fingerprints.findings.differsInFormat4
    const described = known.get(format) ?? (isAlike ? twin : describe(format))
    known.set(format, described)
    return described
  }
}
