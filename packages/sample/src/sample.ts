import type { Schema } from '@routelock/contracts'
import {
  fromWire,
  inspect,
  type Place,
  readAsOutgrown,
  readAsSent,
  toOpenWire,
  toWire,
} from '@routelock/contracts/internal'
import { Describer } from '@routelock/openapi/internal'
import type { JsonSchema } from '@routelock/openapi/internal-json-schema'
import { asText } from './as-text.ts'
import { generate, NoValue } from './generate.ts'
import { withJsonText } from './json-text.ts'
import type { Random } from './random.ts'

export interface Sampling {
  random: Random
  /** Whether each extensible schema gets a member that it does not have. */
  unknownMembers?: boolean | undefined
  /** Whether the route is extensible as a whole. */
  extensible?: boolean | undefined
  /** The member of a `media` to take, in place of the first. */
  preferred?: string | undefined
}

/** Turns the JSON form of a value into what a sender would pass. It throws a validation error if the value does not fit. */
export function toSent(schema: Schema, place: Place, json: unknown): unknown {
  return readAsSent(schema, place, place === 'json' ? json : asText(json))
}

const textFor = (schema: Schema, json: unknown) => asText(withJsonText(inspect(schema).node, json))

const describer = new Describer()
const descriptions = new WeakMap<Schema, JsonSchema>()

function describe(schema: Schema): JsonSchema {
  const described = descriptions.get(schema) ?? describer.describe(schema)
  descriptions.set(schema, described)
  return described
}

const outgrown = { open: readAsOutgrown(true), closed: readAsOutgrown(false) }

async function succeeds(attempt: () => unknown): Promise<boolean> {
  try {
    await attempt()
    return true
  } catch {
    return false
  }
}

/** A plausible value that a sender can pass for a schema, in the given place. It throws `NoValue` if it finds none. */
export async function sample(
  schema: Schema,
  place: Place,
  { random, unknownMembers, extensible }: Sampling,
): Promise<unknown> {
  // Each field is judged alone, where the rules for a whole header or path do not apply yet.
  const fieldPlace = place === 'json' ? place : 'query'
  const accepts = (described: object, json: unknown) => {
    const source = describer.sources.get(described)
    return !source || succeeds(() => fromWire(source, fieldPlace, place === 'json' ? json : textFor(source, json)))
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
      // A refinement may refuse every unknown member.
      const read = unknownMembers && tries < 25 ? outgrown[extensible ? 'open' : 'closed'] : readAsSent
      sent = await read(schema, place, place === 'json' ? json : textFor(schema, json))
      await (extensible ? toOpenWire : toWire)(schema, place, sent)
    })
    if (sendable) return sent
  }
  throw new NoValue([])
}
