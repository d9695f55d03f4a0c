import { readWebhook, sendWebhook } from '@routelock/client/webhooks'
import { toTools } from '@routelock/tools'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { compiled } from '../support/compiled.ts'

const WEBHOOK = `
  import { defineRoute, defineVersion, defineWebhook } from '@routelock/contracts'
  import * as z from 'zod'
  export const march = defineVersion('2027-03-01')
  export const Row = z.object({ a: march.renamed('b', z.int()) })
  export const added = defineWebhook({ body: Row })`

test('a module with webhooks compiles without them, and whatever needs schemas says where they are', async () => {
  const { routes, stdout } = await compiled(
    `${WEBHOOK}\nexport const read = defineRoute({ method: 'GET', path: '/', responses: { 200: Row } })`,
    '--strict',
  )
  expect(Object.keys(routes)).toEqual(['read'])
  expect(stdout).toContain('Webhooks are left out, so import added from the original contracts.')
  const options = { id: 'a', secret: Buffer.alloc(32).toString('base64') }
  await expect(sendWebhook(wretch(), routes.added, {}, options)).rejects.toThrow('import the original')
  await expect(readWebhook(routes, { headers: {}, body: '' }, options)).rejects.toThrow('import the original')
  expect(() => toTools(wretch(), routes)).toThrow('Import the original contracts')
})

test('a module with only webhooks has nothing to compile', async () => {
  await expect(compiled(WEBHOOK)).rejects.toThrow('routes.ts: it has only webhooks')
})
