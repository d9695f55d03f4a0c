import { type Document, NameClash, toDocument } from '@routelock/openapi/internal'
import { FORMAT, SOURCE } from '@routelock/openapi/internal-json-schema'
import { InputError } from '../io/input-error.ts'
import type { Api } from '../read-openapi/api.ts'
import { readApi } from '../read-openapi/read-api.ts'
import { SNAPSHOT_INFO } from '../read-openapi/snapshot-version.ts'
import { Fingerprints } from './fingerprints.ts'
import { type Contracts, loadContracts } from './load-module.ts'

/** Contracts as a snapshot of the given format describes them. The default is the latest. */
export type Describe = (format?: number) => { api: Api; document: Document }

function withSources<T>(plain: T, described: unknown): T {
  if (typeof plain !== 'object' || !plain) return plain
  for (const [key, member] of Object.entries(plain)) withSources(member, Object(described)[key])
  const source = Object(described)[SOURCE]
  return source ? Object.assign(plain, { [SOURCE]: source }) : plain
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
    const sources = new Map([...routes].map(([name, { route }]) => [name, contracts.sourceOf(route)]))
    return {
      document,
      api: {
        ...readApi(withSources(structuredClone(document), { ...described, [SOURCE]: true }), label),
        code: { routes, fingerprints, sources },
      },
    }
  }
  return (format = FORMAT) => {
    const described = known.get(format) ?? describe(format)
    known.set(format, described)
    return described
  }
}
