// The client of each step of a generated history, built with no mark of a later step, calls today's server.
import { send } from '@routelock/client'
import { atVersion } from '@routelock/contracts'
import { expect, test } from 'vitest'
import { anyHistory, dateOf, PLACES, routeAt, STEPS } from '../../../test/support/histories.ts'
import { checkHistory } from '../../../test/support/old-clients.ts'
import { runs } from '../../../test/support/runs.ts'

const { seed, numRuns } = runs({ quick: 5, full: 60 })

const CLIENTS = {
  'as it was written then': (history) => (step) => routeAt(history, step),
  'from atVersion': (history) => (step) => atVersion({ route: routeAt(history, STEPS) }, dateOf(step)).route,
}

for (const [name, clientsOf] of Object.entries(CLIENTS))
  test.each(Object.keys(PLACES))(`an old client, ${name}, works in %s`, { timeout: 600_000 }, async (place) => {
    let translated = 0
    for (let run = 0; run < numRuns; run++) {
      const history = anyHistory(seed + run, place)
      translated += await checkHistory(history, send, clientsOf(history))
    }
    expect(translated / numRuns).toBeGreaterThan(2.5)
  })
