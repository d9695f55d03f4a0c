import { send } from '@routelock/client'
import { form, multipart, response } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toNodeListener } from '@routelock/server-adapter/node'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { post } from '../../../test/support/routes.ts'
import { floor, runs } from '../../../test/support/runs.ts'
import { anySpec, build, objectOf, scalarSpec, valuesOf } from '../../../test/support/schemas.ts'
import { listen } from '../../../test/support/servers.ts'

const required = (spec) => ({ type: 'object', fields: { a: { spec, presence: 'required' } } })
const flat = fc.oneof(
  scalarSpec,
  scalarSpec.map((item) => ({ type: 'array', item, min: 1 })),
)
const request = (part, wrap = (schema) => schema) => ({ part, route: (schema) => ({ [part]: wrap(schema) }) })

const places = {
  params: { part: 'params', specs: flat.map(required), route: (params) => ({ params, path: ({ a }) => `/x/${a}` }) },
  query: { ...request('query'), specs: objectOf(anySpec), text: true },
  headers: {
    ...request('headers'),
    specs: objectOf(flat).map((spec) => ({ ...spec, mode: 'plain' })),
    unit: 'grapheme-ascii',
  },
  body: { ...request('body'), specs: anySpec },
  form: { ...request('body', form), specs: objectOf(anySpec), text: true },
  multipart: { ...request('body', multipart), specs: objectOf(anySpec), text: true },
  response: { part: 'body', reply: true, specs: anySpec, route: (body) => ({ responses: { 200: body } }) },
  'a list in a response': {
    part: 'body',
    reply: true,
    specs: objectOf(anySpec).map((item) => ({ type: 'array', item, min: 1 })),
    route: (body) => ({ responses: { 200: body } }),
  },
  'response headers': {
    part: 'headers',
    reply: true,
    specs: scalarSpec.map(required),
    unit: 'grapheme-ascii',
    route: (headers) => ({ responses: { 200: response({ headers }) } }),
  },
}

const isEmpty = (value) =>
  value == null || (typeof value === 'object' && !(value instanceof Date) && Object.values(value).every(isEmpty))

/** In text, an optional field that writes nothing arrives as absent. Nothing else may differ. */
function withoutLostFields(expected, actual, sent) {
  if (!expected || !actual || !sent || typeof expected !== 'object' || expected instanceof Date) return expected
  if (Array.isArray(expected)) return expected.map((item, index) => withoutLostFields(item, actual[index], sent[index]))
  const isLost = (key) => /^[abc]$/.test(key) && key in sent && isEmpty(sent[key]) && !(key in actual)
  const kept = Object.entries(expected).filter(([key]) => !isLost(key))
  return Object.fromEntries(kept.map(([key, value]) => [key, withoutLostFields(value, actual[key], sent[key])]))
}

/** The only reasons for which a valid value may be refused: its place cannot hold it. */
const CANNOT_BE_WRITTEN = /cannot be written here|earlier member of its union|A param must be|A header holds only/

test.each(Object.keys(places))(
  'the receiver gets what the sender passed, in %s',
  async (name) => {
    const { specs, route: partsOf, part, reply, text, unit } = places[name]
    let listener
    const http = wretch(await listen((...exchange) => listener(...exchange)))
    const cases = specs.chain((spec) => fc.tuple(fc.constant(spec), valuesOf(spec, unit), fc.boolean()))
    let delivered = 0
    const { seed, numRuns } = runs({ quick: 40, full: 250 })

    await fc.assert(
      fc.asyncProperty(cases, async ([spec, { sent, received }, useMini]) => {
        const route = post(partsOf(build(spec, useMini)))
        let got
        let issues
        const handler = (input) => {
          got = input[part]
          return reply ? { status: 200, [part]: sent } : { status: 204 }
        }
        const onError = (error) => {
          issues = error.issues
        }
        listener = toNodeListener(implement({ route }, { route: handler }, { onError }))
        const result = await send(http, route, reply ? {} : { [part]: sent })
        if (!result.ok) {
          if (!reply) expect(result.response).toBeUndefined()
          for (const { message } of issues ?? result.issues) expect(message).toMatch(CANNOT_BE_WRITTEN)
          return
        }
        if (reply) got = result[part]
        expect(got).toEqual(text ? withoutLostFields(received, got, sent) : received)
        delivered++
      }),
      { seed, numRuns },
    )
    // Only a query or form refuses many values, since it has no spelling for the empty ones inside lists.
    expect(delivered / numRuns).toBeGreaterThan(floor(text ? 0.7 : 0.95))
  },
  300_000,
)
