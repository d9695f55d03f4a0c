// For generated routes: what Ajv finds to fit `inputSchema` arrives as the typed call would send it.
import { inspect } from 'node:util'
import { send } from '@routelock/client'
import { toWire } from '@routelock/contracts/internal'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import { toTools } from '@routelock/tools'
import Ajv from 'ajv/dist/2020.js'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { build, hasKind, valuesOf } from '../../../test/support/generator/index.ts'
import { PLACES, routeFor, SPECS } from '../../../test/support/generator/places.ts'
import { floor, runs } from '../../../test/support/runs.ts'

const RUNS = runs({ quick: 25, full: 250 })
const ajv = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false })
const quiet = { onError() {}, onWarning() {} }

function toolAndServer(route, reply) {
  const seen = []
  const handler = ({ params, query, headers, body }) => seen.push({ params, query, headers, body }) && reply()
  const answers = []
  try {
    const serve = toFetch(implement({ route }, { route: handler }, quiet))
    const http = wretch('http://local').fetchPolyfill(async (url, init) => {
      const answer = await serve(url, init)
      answers.push(await answer.clone().text())
      return answer
    })
    return { http, seen, answers, tool: toTools(http, { route }).route }
  } catch (error) {
    fc.pre(!/no wire form|must be required|has a file/.test(error.message))
    throw error
  }
}

const casesOf = (place) =>
  SPECS[place].chain((spec) =>
    fc.record({
      spec: fc.constant(spec),
      extensible: fc.boolean(),
      values: fc.array(valuesOf(spec), { minLength: 4, maxLength: 4 }),
    }),
  )

/** Each has its floor of calls for one run. */
test.each(Object.entries({ params: 1.4, query: 1.5, headers: 0.85, json: 2.5, form: 1.5 }))(
  'as %s',
  async (place, share) => {
    const { part } = PLACES[place]
    let calls = 0
    async function check({ spec, extensible, values }) {
      // Which member of a union a coercion takes depends on the place, so there JSON cannot stand for the value.
      fc.pre(place === 'json' || !(hasKind(spec, /^coerced$/) && hasKind(spec, /^(union|xor)$/)))
      const { http, seen, tool } = toolAndServer(routeFor({ place, spec, extensible }), () => ({ status: 204 }))
      const [route, fits] = [routeFor({ place, spec }), ajv.compile({ ...tool.inputSchema })]
      expect(JSON.stringify(tool.inputSchema)).not.toMatch(/"x-(routelock|record|template|has)/)
      for (const value of values) {
        if (!(await send(http, route, { [part]: value }, quiet)).ok) continue
        const wire = await Promise.try(() => toWire(build(spec), 'json', value)).catch(() => fc.pre(false))
        const json = JSON.parse(JSON.stringify({ [part]: wire }))
        if (!fits(json)) continue
        const told = inspect(json, { depth: null })
        expect(await tool.execute(json), told).toEqual({ ok: true, status: 204 })
        expect(seen.at(-1), told).toEqual(seen.at(-2))
        calls++
      }
    }
    await fc.assert(fc.asyncProperty(casesOf(place), check), RUNS)
    process.stdout.write(`\nTools, ${place}: ${calls} calls\n`)
    expect(calls).toBeGreaterThan(floor(RUNS.numRuns * share))
  },
  600_000,
)

test('a result is the JSON that the server has sent', async () => {
  let calls = 0
  async function check({ spec, extensible, values }) {
    // There a result has what the receiver fills in.
    fc.pre(!hasKind(spec, /^(caught|defaulted|preprocessed)$/))
    const route = routeFor({ place: 'a JSON reply', spec, extensible })
    const { http, tool, answers } = toolAndServer(route, () => ({ status: 200, body: values[calls % 4] }))
    if (!(await send(http, route, {}, quiet)).ok) return
    const result = await tool.execute({})
    expect([result.ok, result.body]).toEqual([true, answers[1] ? JSON.parse(answers[1]) : undefined])
    calls++
  }
  await fc.assert(fc.asyncProperty(casesOf('a JSON reply'), check), RUNS)
  process.stdout.write(`\nTools, results: ${calls} calls\n`)
  expect(calls).toBeGreaterThan(floor(RUNS.numRuns * 0.55))
}, 600_000)
