// The two budgets that do not depend on timing, so CI can enforce them.
import { APP_BYTES_BUDGET, appBytes } from './app-bytes.ts'
import { INSTANTIATION_BUDGET, instantiationsPerRoute } from './types.ts'

const { routelock, byHand } = await appBytes()

const budgets = [
  ['times the bytes of the same call by hand', Math.ceil((routelock / byHand) * 100) / 100, APP_BYTES_BUDGET],
  ['type instantiations for each route', Math.ceil(await instantiationsPerRoute('Routelock')), INSTANTIATION_BUDGET],
  ['for each route in a group', Math.ceil(await instantiationsPerRoute('Routelock, in a group')), INSTANTIATION_BUDGET],
] as const

for (const [name, measured, budget] of budgets) {
  console.log(`${measured > budget ? 'OVER BUDGET' : 'ok'}: ${measured} ${name}, of at most ${budget}`)
  if (measured > budget) process.exitCode = 1
}
