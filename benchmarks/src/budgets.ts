// The budgets that do not depend on timing, so CI can enforce them.

import {
  APP_BYTES_BUDGET,
  appBytes,
  besideOriginalsBytes,
  COMPILED_BYTES_BUDGET,
  ONE_ROUTE_BUDGET,
} from './app-bytes.ts'
import { oneRouteBytes } from './large-api.ts'
import { INSTANTIATION_BUDGETS, instantiationsPerRoute } from './types.ts'
import { VERSION_BYTES_BUDGET, versionBytes } from './versions.ts'

const { Routelock: routelock, 'Routelock, compiled': compiled, 'wretch and zod by hand': byHand } = await appBytes()

const budgets: [name: string, measured: number, budget: number][] = [
  ['times the bytes of the same call by hand', Math.ceil((routelock / byHand) * 100) / 100, APP_BYTES_BUDGET],
  ["bytes for the README's client, compiled", compiled, COMPILED_BYTES_BUDGET],
  ['more bytes for it with a mark', await versionBytes(), VERSION_BYTES_BUDGET],
]
for (const [bundler, bytes] of await besideOriginalsBytes())
  budgets.push([
    `bytes for one compiled route beside some that load their originals (${bundler})`,
    bytes,
    ONE_ROUTE_BUDGET,
  ])
for (const [bundler, bytes] of await oneRouteBytes())
  budgets.push([`bytes for one compiled route of Discord's API (${bundler})`, bytes, ONE_ROUTE_BUDGET])
for (const [name, budget] of Object.entries(INSTANTIATION_BUDGETS))
  budgets.push([
    `type instantiations for each route (${name})`,
    Math.ceil(await instantiationsPerRoute(name as never)),
    budget,
  ])

for (const [name, measured, budget] of budgets) {
  console.log(`${measured > budget ? 'OVER BUDGET' : 'ok'}: ${measured} ${name}, of at most ${budget}`)
  if (measured > budget) process.exitCode = 1
}
