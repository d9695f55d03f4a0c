// `--consumers`: a folder with a snapshot of what each deployed client uses.
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { TODAY } from '@routelock/contracts/internal'
import { withoutNames } from '@routelock/contracts/internal-http'
import { changesFor } from '../compare/compare-apis.ts'
import type { Age } from '../compare/routes/compare-addresses.ts'
import { matchRoutes } from '../compare/routes/match-routes.ts'
import { InputError } from '../io/input-error.ts'
import type { Describe } from '../load-contracts/describe-module.ts'
import type { Api } from '../read-openapi/api.ts'
import { parseFile, readBytes } from '../read-openapi/parse-file.ts'
import { readApi } from '../read-openapi/read-api.ts'
import { byWeight, type Change, INSIDE } from '../report/report.ts'
import { type Client, clientsBefore } from '../versions/clients.ts'
import { NO_DATE } from '../versions/recorded.ts'
import { type Acceptance, acceptedSince, withReason } from './acceptance.ts'
import type { Snapshot } from './snapshot.ts'

export function consumersIn(folder: string, describe: Describe): Client[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`--consumers ${folder}: there is no such folder`)
  const consumers = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter(
      (path) =>
        /\.(json|ya?ml)$/i.test(path) && !statSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory(),
    )
    .sort()
    .map((path) => ({
      name: path.replace(/\.\w+$/, '').replaceAll('\\', '/'),
      api: withServersNames(apiOf(join(folder, path)), describe),
    }))
  if (consumers.length) return consumers
  throw new InputError(
    `--consumers ${folder}: the folder holds no snapshot. Write one with \`routelock snapshot <the client's routes> --file ${join(folder, 'web.json')}\`.`,
  )
}

function apiOf(file: string): Api {
  const api = readApi(parseFile(readBytes(file), file), file)
  if (!api.exact || !api.operations.length)
    throw new InputError(`${file} is not a Routelock snapshot with routes in it`)
  return api
}

/** A subscriber may export a webhook under another name than the server does. */
function withServersNames(client: Api, describe: Describe): Api {
  const operations = client.operations.map((own) => {
    if (!own.outgoing) return own
    const { api } = describe(client.format)
    const then = api.history?.at(own.version ?? NO_DATE) ?? api
    const { path, label, operationId } = matchRoutes([own], then.operations).matches.get(own)?.current ?? own
    return { ...own, path, label, operationId }
  })
  return { ...client, operations }
}

/** A client's snapshot lacks the routes that it does not use. Only the deployed version can tell which of those are new. */
function ageBy(deployed: Api | undefined): Age {
  const known = new Set(deployed?.operations.map(({ label }) => withoutNames(label)))
  return ({ label }) => {
    if (!deployed) return 'unknown'
    return known.has(withoutNames(label)) ? 'old' : 'new'
  }
}

const placesOf = (change: Change) => change[INSIDE]?.places().map(({ route, part }) => `${route} ${part}`) ?? []

/**
 * Puts what breaks each client in the place of the changes since the deployed version. Of those, the ones that
 * break no client remain, and do not block.
 */
export async function forConsumers(
  consumers: Client[],
  deployed: { snapshot: Snapshot | undefined; changes: Change[]; accepted: Acceptance[] },
  describe: Describe,
): Promise<{ changes: Change[]; unused: string[] }> {
  const ageOf = ageBy(deployed.snapshot?.api)
  const breaks = new Map<string, Change & { consumers: string[] }>()
  const broken = new Set<string>()
  const users = new Map<string, string[]>()

  for (const consumer of consumers) {
    const client = consumer.api
    const { api } = describe(client.format)
    const answering = [...matchRoutes(client.operations, api.operations).matches.values()].map(({ current }) => current)
    for (const route of new Set([...client.operations, ...answering].map(({ label }) => withoutNames(label))))
      users.set(route, [...(users.get(route) ?? []), consumer.name])
    for (const change of await changesFor(client, api, ageOf)) {
      const key = `${change.id} ${change.message}`
      const known = breaks.get(key) ?? { ...change, consumers: [] }
      breaks.set(key, known)
      known.consumers.push(consumer.name)
      for (const place of placesOf(change)) broken.add(place)
    }
  }

  // A break that the deployed version does not have yet needs a reason of its own, whatever was accepted before.
  const changed = new Set(deployed.changes.flatMap(placesOf))
  const fresh = acceptedSince(deployed.snapshot, deployed.accepted)
  // A new mark does not help a client whose form is older than the deployed one.
  const fixes = new Set(deployed.changes.map(({ fix }) => fix))
  for (const change of breaks.values()) if (deployed.snapshot && !fixes.has(change.fix)) delete change.fix
  const blocking = [...breaks.values()].map((change) =>
    withReason(change, placesOf(change).some((place) => changed.has(place)) ? fresh : deployed.accepted),
  )
  const others = deployed.changes.flatMap((change) => {
    const { isOfMark, olderThan = TODAY } = change[INSIDE] ?? {}
    if (isOfMark && change.verdict !== 'safe')
      return { ...change, consumers: clientsBefore(consumers, olderThan, change.routes) }
    if (change.verdict !== 'safe')
      return placesOf(change).some((place) => broken.has(place)) ? [] : { ...change, consumers: [] }
    // What is safe since the deployed version may still break an older client, which is then its verdict.
    const isToldAsBreak = blocking.some(({ location }) => location === change.location)
    if (isToldAsBreak && placesOf(change).some((place) => broken.has(place))) return []
    return {
      ...change,
      consumers: [...new Set(change.routes.flatMap((route) => users.get(withoutNames(route)) ?? []))].sort(),
    }
  })
  return {
    changes: [...blocking.sort(byWeight), ...others],
    unused: describe().api.operations.flatMap(({ label }) => (users.has(withoutNames(label)) ? [] : label)),
  }
}
