// The two budgets that do not depend on timing, so CI can enforce them.
import { BYTE_BUDGET, routelockBytes } from './bytes.ts'
import { INSTANTIATION_BUDGET, instantiationsPerRoute } from './types.ts'

const budgets = [
  ['bytes in a browser', routelockBytes(), BYTE_BUDGET],
  ['type instantiations for each route', Math.ceil(await instantiationsPerRoute('Routelock')), INSTANTIATION_BUDGET],
] as const

for (const [name, measured, budget] of budgets) {
  console.log(`${measured > budget ? 'OVER BUDGET' : 'ok'}: ${measured} ${name}, of at most ${budget}`)
  if (measured > budget) process.exitCode = 1
}
