// Which deployed clients are older than a version.
import { withoutNames } from '@routelock/contracts/internal-http'
import type { Api } from '../read-openapi/api.ts'
import type { IsNeeded } from './lineage.ts'
import { NO_DATE } from './recorded.ts'

export interface Client {
  name: string
  api: Api
}

/** The names of those that call one of some routes with an earlier date, or with none. */
export function clientsBefore(clients: Client[], date: string, routes: string[]): string[] {
  const addresses = new Set(routes.map(withoutNames))
  const isOlder = ({ api }: Client) =>
    api.operations.some(({ label, version = NO_DATE }) => version < date && addresses.has(withoutNames(label)))
  return clients.filter(isOlder).map(({ name }) => name)
}

export const neededBy =
  (clients: Client[]): IsNeeded =>
  ({ label }, version) =>
    clientsBefore(clients, version, [label]).length > 0
