// Holds a server with a generated history against the client of each of its steps.
import { createRequire } from 'node:module'
import * as server from '@routelock/server-adapter'
import * as adapter from '@routelock/server-adapter/fetch'
import { expect } from 'vitest'
import wretch from 'wretch'
import { anyValue, diceFor, PLACES, routeAt, STEPS, versions, viewOf } from './histories.ts'

const require = createRequire(import.meta.url)

/** A bundler writes the CommonJS build from the other, so it can be wrong by itself. */
const BUILDS = [
  { ...server, ...adapter },
  { ...require('@routelock/server-adapter'), ...require('@routelock/server-adapter/fetch') },
]

/** The server of one step. It records what its handler gets, and what it sends. */
export function serverAt(history, step, value, from = step) {
  const { part, status = 200, reply = (body) => ({ body }) } = PLACES[history.place]
  const { implement, toFetch } = BUILDS[Math.abs(history.seed) % 2]
  const seen = { inputs: [], errors: [] }
  const handler = (input) => {
    seen.inputs.push(input[part])
    return { status, ...reply(viewOf(history.type, value, step, 'row', from)) }
  }
  const routes = { route: routeAt(history, step), known: versions.slice(0, step + 1) }
  const call = toFetch(
    implement(routes, { route: handler }, { onError: (error) => seen.errors.push(error), onWarning() {} }),
  )
  const http = wretch('http://local').fetchPolyfill(async (url, init) => {
    const answer = await call(url, init)
    const [, boundary = '\0'] = /boundary=(.*)/.exec(answer.headers.get('content-type')) ?? []
    const headers = [...answer.headers].filter(([name]) => !/^(vary|content-type|content-length)$/.test(name))
    seen.wire = { headers, words: wordsIn((await answer.clone().text()).replaceAll(boundary, '')) }
    return answer
  })
  return { http, seen }
}

/** The order of keys is no part of a contract. */
const wordsIn = (text) =>
  text
    .split(/[^\w.:-]+|:(?=\W)/)
    .filter(Boolean)
    .sort()

/** `clientAt` gives the route that the client of a step has. It gives the number of calls that were translated. */
export async function checkHistory(history, send, clientAt) {
  const { type, place, seed } = history
  const { part, status = 200, read = ({ body }) => body } = PLACES[place]
  const dice = diceFor(seed + 1)
  let translated = 0
  for (let step = 0; step <= STEPS; step++) {
    const [value, label] = [anyValue(dice, type), `seed ${seed}, step ${step}`]
    const input = { [part]: viewOf(type, value, step, 'sent') }
    const today = serverAt(history, STEPS, value)
    const result = await send(today.http, clientAt(step), input)
    expect({ status: result.status, issues: result.issues, errors: today.seen.errors }, label).toEqual({
      status,
      errors: [],
    })
    expect(today.seen.inputs, label).toStrictEqual([viewOf(type, value, STEPS, 'received', step)])
    expect(await read(result), label).toStrictEqual(viewOf(type, value, step, 'received', STEPS))

    // The server of that step translates nothing, so what it sends for the same data is what has to travel.
    const then = serverAt(history, step, value, STEPS)
    await read(await send(then.http, clientAt(step), input))
    expect(today.seen.wire, label).toEqual(then.seen.wire)
    expect(JSON.stringify(today.seen.wire), label).not.toContain('leaked')

    const current = { [part]: viewOf(type, value, STEPS, 'sent') }
    const early = await send(then.http, clientAt(STEPS), current)
    if (early.status === status)
      expect(then.seen.inputs[1], label).toStrictEqual(viewOf(type, value, STEPS, 'received'))
    else {
      expect([early.status, early.issues?.[0].path, then.seen.inputs.length], label).toEqual([
        'invalid-request',
        ['api-version'],
        1,
      ])
      translated++
    }
    await (early.status === status && read(early))
  }
  return translated
}
