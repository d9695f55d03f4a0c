import { derived, nodeOf, type Place, readAsSent, runDerived, type Schema } from '@routelock/contracts/internal'
import { asText } from './as-text.ts'
import { Describer } from './describe.ts'
import { generate, NoValue } from './generate.ts'
import type { JsonSchema } from './json-schema.ts'
import { withJsonText } from './json-text.ts'
import type { Random } from './random.ts'

/** Turns the JSON form of a value into what a sender would pass. It throws a breach if the value does not fit. */
export function toSent(schema: Schema, place: Place, json: unknown): unknown {
  return readAsSent(schema, place, place === 'json' ? json : asText(json))
}

const textFor = (schema: Schema, json: unknown) => asText(withJsonText(nodeOf(schema), json))

const describer = new Describer()
const descriptions = new WeakMap<Schema, JsonSchema>()

function describe(schema: Schema): JsonSchema {
  const described = descriptions.get(schema) ?? describer.describe(schema)
  descriptions.set(schema, described)
  return described
}

async function succeeds(attempt: () => unknown): Promise<boolean> {
  try {
    await attempt()
    return true
  } catch {
    return false
  }
}

/** A plausible value that a sender can pass for a schema, in the given place. It throws `NoValue` if it finds none. */
export async function sample(schema: Schema, place: Place, random: Random): Promise<unknown> {
  // Each field is judged alone, where the rules for a whole header or path do not apply yet.
  const fieldPlace = place === 'json' ? place : 'query'
  const accepts = (described: object, json: unknown) => {
    const source = describer.sources.get(described)
    return (
      !source ||
      succeeds(() => runDerived(derived(source, fieldPlace, false), place === 'json' ? json : textFor(source, json)))
    )
  }
  for (let tries = 0; tries < 50; tries++) {
    const json = await generate(describe(schema), {
      random,
      unusual: false,
      clues: [],
      accepts,
      resolve: (ref) => describer.resolve(ref),
    })
    let sent: unknown
    const sendable = await succeeds(async () => {
      sent = await toSent(schema, place, place === 'json' ? json : textFor(schema, json))
      await runDerived(derived(schema, place, true), sent)
    })
    if (sendable) return sent
  }
  throw new NoValue([])
}
