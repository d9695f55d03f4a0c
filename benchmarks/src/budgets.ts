// The two budgets that do not depend on timing, so CI can enforce them.
import { APP_BYTES_BUDGET, appBytes } from './app-bytes.ts'
import { INSTANTIATION_BUDGETS, instantiationsPerRoute } from './types.ts'

const { routelock, byHand } = await appBytes()

const budgets: [name: string, measured: number, budget: number][] = [
  ['times the bytes of the same call by hand', Math.ceil((routelock / byHand) * 100) / 100, APP_BYTES_BUDGET],
]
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
