import { createClient } from '@routelock/client'
import { queryKey, queryOptions } from '@routelock/client/query'
import { binary, form, media, multipart, narrow } from '@routelock/contracts'
import { hashKey, partialMatchKey } from '@tanstack/query-core'
import { expect, test, vi } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { get, post } from '../../../test/support/routes.ts'

class Money {
  currency = 'EUR'
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  cents() {
    return this.#cents
  }
  toJSON() {
    return '***'
  }
}
const Price = z.codec(z.int(), z.instanceof(Money), { decode: (n) => new Money(n), encode: (own) => own.cents() })
const Priced = z.object({ price: Price })
const priced = (n) => ({ price: new Money(n) })

const callerOf = (route, options) => createClient(wretch('/api'), { route }, options).route
const keyOf = (route, ...args) => queryOptions(callerOf(route), ...args).queryKey
const hashOf = (...args) => hashKey(keyOf(...args))

test.each([
  ['params', get({ params: Priced, path: ({ price }) => `/${price}` }), (n) => ({ params: priced(n) })],
  ['a query', get({ query: Priced }), (n) => ({ query: priced(n) })],
  ['headers', get({ headers: Priced }), (n) => ({ headers: priced(n) })],
  ['cookies', get({ cookies: Priced }), (n) => ({ cookies: priced(n) })],
  ['JSON', post({ body: Priced }), (n) => ({ body: priced(n) })],
  ['a form', post({ body: form(Priced) }), (n) => ({ body: priced(n) })],
  ['multipart', post({ body: multipart(Priced) }), (n) => ({ body: priced(n) })],
  ['media', post({ body: media({ a: Priced }) }), (n) => ({ body: { type: 'a', data: priced(n) } })],
  ['bytes', post({ body: binary() }), (n) => ({ body: Uint8Array.of(n) })],
  ['a bigint', post({ body: z.object({ a: z.string(), b: z.bigint() }) }), (n) => ({ body: { a: '', b: BigInt(n) } })],
])('a key of %s is plain data, and follows what is sent', (_, route, inputOf) => {
  expect(hashOf(route, inputOf(1))).toBe(hashOf(route, inputOf(1)))
  expect(hashOf(route, inputOf(1))).not.toBe(hashOf(route, inputOf(2)))
  for (const key of [keyOf(route, inputOf(1)), queryKey(callerOf(route))])
    expect([structuredClone(key), JSON.parse(JSON.stringify(key))]).toStrictEqual([key, key])
})

test('two files with one path have two keys', () => {
  const [a, b] = ['a', 'b'].map((text) => Object.assign(new File([text], 'same'), { path: './same' }))
  for (const [route, inputOf] of [
    [post({ body: multipart(z.object({ file: z.file() })) }), (file) => ({ body: { file } })],
    [post({ body: binary() }), (body) => ({ body })],
  ])
    expect(new Set([a, a, b].map((file) => hashOf(route, inputOf(file)))).size).toBe(2)
})

test('routes that read differently have their own keys, and the whole route invalidates its narrowed ones', () => {
  const whole = () => get({ responses: { 200: z.object({ id: z.int(), title: z.string() }) } })
  const narrowed = [{ id: true }, { title: true }].map((mask) => narrow(whole(), { 200: mask }))
  const others = [get({ ...whole(), extensible: true }), get({ responses: { 200: z.object({ id: z.string() }) } })]
  expect(new Set([whole(), whole(), ...narrowed, ...others].map((route) => hashOf(route))).size).toBe(5)
  for (const route of narrowed) expect(partialMatchKey(keyOf(route), queryKey(callerOf(whole())))).toBe(true)
})

test('a filter matches on part of the input, whatever the defaults', () => {
  const query = z.object({ at: z.date().optional(), page: z.int().default(1), size: z.int().prefault(9) })
  const route = get({ params: z.object({ id: z.int() }), path: ({ id }) => `/${id}`, pathSuffix: '?beta=1', query })
  const key = keyOf(route, { params: { id: 1 }, query: { at: new Date(0), page: 2, size: 3 } })
  const matches = (input) => partialMatchKey(key, queryKey(callerOf(route), input))
  const filters = [undefined, { params: { id: 1 } }, { query: { at: new Date(0) } }, { params: { id: 2 } }]
  expect(filters.map(matches)).toEqual([true, true, true, false])
  expect(partialMatchKey(key, ['/api', 'route', { params: { id: 1 }, query: { page: 2 } }])).toBe(true)
  const list = get({ pathSuffix: '?beta=1', query })
  expect(hashKey(queryKey(callerOf(list)))).toBe(hashOf(list))
})

test('what the schema strips is in no key, and an option that changes the request is', () => {
  const route = post({ body: z.object({ id: z.int() }) })
  expect(hashOf(route, { body: { id: 1, password: 'secret' } })).not.toContain('secret')
  const options = [{}, { lastEventId: '1' }, { lastEventId: '2' }, { credentials: 'include' }, { redirect: 'manual' }]
  expect(new Set(options.map((own) => hashOf(route, { body: { id: 1 } }, own))).size).toBe(5)
})

test('an asynchronous check runs for one key only, and keys still differ', () => {
  const check = vi.fn(async () => true)
  const route = get({ query: Priced.extend({ name: z.string().refine(check) }) })
  const [one, two] = [1, 2].map((n) => ({ query: { ...priced(n), name: '' } }))
  expect(new Set([one, one, two].map((input) => hashOf(route, input))).size).toBe(2)
  expect(check).toHaveBeenCalledTimes(1)
})
