// Each step of a generated history is compiled, and its client calls today's server.
import { globSync, readFileSync } from 'node:fs'
import { send } from '@routelock/client/compiled'
import { expect, test } from 'vitest'
import wretch from 'wretch'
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
test('the output has no older schema and no conversion, even for a route that loads its original', async () => {
  const { routes, folder, stdout } = await compiled(`
    import { defineRoute, defineVersion } from '@routelock/contracts'
    import * as z from 'zod'
    export const march = defineVersion('2027-03-01')
    const toText = (size: string) => size + 'HISTORY'
    const Row = z.object({
      size: march.changed(z.string(), { was: march.renamed('length', z.literal('HISTORY')), upgrade: toText, downgrade: () => 'HISTORY' as const }),
      gone: march.removed(z.literal('HISTORY'), { fill: 'HISTORY' }).describe('Gone'),
    })
    const captured = new Map()
    export const quick = defineRoute({ method: 'GET', path: '/quick', responses: { 200: Row } })
    export const slow = defineRoute({ method: 'GET', path: '/slow', responses: { 200: Row.transform((row) => captured.get(0) ?? row) } })
    export const old = defineRoute({ method: 'GET', path: '/HISTORY', until: march, responses: { 204: null } })
  `)
  expect([Object.keys(routes), stdout]).toEqual([['quick', 'slow'], expect.stringContaining('slow loads its original')])
  for (const file of globSync(`${folder.path}/compiled/*`))
    expect(readFileSync(file, 'utf8'), file).not.toContain('HISTORY')
  for (const name of ['quick', 'slow']) {
    const http = wretch('http://local').fetchPolyfill(async (url) => Response.json({ size: url, gone: 1 }))
    expect((await send(http, routes[name])).body).toStrictEqual({ size: `http://local/${name}?api-version=2027-03-01` })
  }
})
