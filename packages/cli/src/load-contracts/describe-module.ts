import { type Document, NameClash, toDocument } from '@routelock/openapi/internal'
import { FORMAT, SOURCE } from '@routelock/openapi/internal-json-schema'
import { InputError } from '../io/input-error.ts'
import type { Api } from '../read-openapi/api.ts'
import { readUnfolded } from '../read-openapi/read-api.ts'
import { SNAPSHOT_INFO } from '../read-openapi/snapshot-version.ts'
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

/** `locating` says to find out where each route is defined. */
export async function describeModule(
  specifier: string,
  locating = false,
  info: typeof SNAPSHOT_INFO = SNAPSHOT_INFO,
): Promise<Describe> {
  return describeContracts(await loadContracts(specifier, { locating }), specifier, info)
}

export function describeContracts(
  contracts: Contracts,
  label: string,
  info: typeof SNAPSHOT_INFO = SNAPSHOT_INFO,
): Describe {
  const known = new Map<number, ReturnType<Describe>>()
  function write(fingerprints: Fingerprints): ReturnType<typeof toDocument> {
    try {
      return toDocument(contracts, fingerprints, info)
    } catch (error) {
      throw error instanceof NameClash ? new InputError(error.message) : error
    }
  }
  function describe(format: number): ReturnType<Describe> {
    const fingerprints = new Fingerprints(format)
    const { document, described, routes } = write(fingerprints)
    const sources = new Map(
      [...routes].map(([name, { declared, route }]) => [name, contracts.sourceOf(declared ?? route)]),
    )
    markSources(document, described)
    return { document, api: { ...readUnfolded(document, label), code: { routes, fingerprints, sources } } }
  }
  return (format = FORMAT) => {
    const described = known.get(format) ?? describe(format)
    known.set(format, described)
    return described
  }
}
