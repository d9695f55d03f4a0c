// Generated histories: today's server sends to the subscriber of each step, and today's subscriber reads that too.
import { readWebhook, sendWebhook } from '@routelock/client/webhooks'
import { defineWebhook } from '@routelock/contracts'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import { anyHistory, anyValue, dateOf, diceFor, STEPS, schemaAt, viewOf } from '../../../test/support/histories.ts'
import { runs } from '../../../test/support/runs.ts'

const { seed: first, numRuns } = runs({ quick: 25, full: 400 })
const secret = Buffer.alloc(32, 1).toString('base64')

async function delivered(webhook, body, version) {
  let message
  const http = wretch('http://local').fetchPolyfill(async (_, init) => {
    message = init
    return new Response()
  })
  await sendWebhook(http, webhook, body, { id: 'a', secret, version }).orThrow()
  return message
}

test('a subscriber of any step gets its own form, and can upgrade it', { timeout: 600_000 }, async () => {
  for (let seed = first; seed < first + numRuns; seed++) {
    const { type, extensible } = anyHistory(seed, 'json')
    const webhookAt = (step) => defineWebhook({ extensible, body: schemaAt(type, step) })
    const [today, dice] = [webhookAt(STEPS), diceFor(seed + 1)]
    for (let step = 0; step <= STEPS; step++) {
      const [value, version, label] = [anyValue(dice, type), dateOf(step), `seed ${seed}, step ${step}`]
      const read = async (webhook, message) => (await readWebhook(webhook, message, { secret, version })).body
      const downgraded = await delivered(today, viewOf(type, value, STEPS, 'row'), version)
      expect(downgraded.body ?? '', label).not.toContain('leaked')
      expect(await read(webhookAt(step), downgraded), label).toStrictEqual(viewOf(type, value, step, 'received', STEPS))
      const older = await delivered(webhookAt(step), viewOf(type, value, step, 'sent'), version)
      expect(await read(today, older), label).toStrictEqual(viewOf(type, value, STEPS, 'received', step))
    }
  }
})
