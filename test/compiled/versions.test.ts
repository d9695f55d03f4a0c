// Each step of a generated history is compiled, and its client calls today's server.
import { send } from '@routelock/client/compiled'
import { expect, test } from 'vitest'
import { ROOT } from '../support/cli.ts'
import { compiled } from '../support/compiled.ts'
import { anyHistory, PLACES, STEPS } from '../support/histories.ts'
import { checkHistory } from '../support/old-clients.ts'
import { runs } from '../support/runs.ts'

const { seed, numRuns } = runs({ quick: 2, full: 15 })

test('a compiled old client works in every place', { timeout: 600_000 }, async () => {
  const histories = Object.keys(PLACES).flatMap((place, index) =>
    Array.from({ length: numRuns }, (_, run) => anyHistory(seed + index * numRuns + run, place)),
  )
  const { routes } = await compiled(`
    import { routeAt } from '${ROOT}/test/support/histories.ts'
    const histories = ${JSON.stringify(histories)}
    const steps = Array.from({ length: ${STEPS + 1} }, (_, step) => step)
    export const all = Object.fromEntries(histories.flatMap((history, index) => steps.map((step) => {
      const name = 'r' + index + 's' + step
      return [name, { ...routeAt(history, step), pathSuffix: '#' + name }]
    })))
  `)
  let translated = 0
  for (const [index, history] of histories.entries())
    translated += await checkHistory(history, send, (step) => routes.all[`r${index}s${step}`])
  expect(translated / histories.length).toBeGreaterThan(2.5)
})
