import type { BodyKind, Schema } from '@routelock/contracts'
import type { Place } from '@routelock/contracts/internal'
import { NoValue } from './generate.ts'
import { plausibleText } from './plausible.ts'
import { type Sampling, sample } from './sample.ts'

/** Like `sample`, with the name of the part in front of a failure's path. */
export async function samplePart(part: string, schema: Schema, place: Place, sampling: Sampling): Promise<unknown> {
  try {
    return await sample(schema, place, sampling)
  } catch (error) {
    throw error instanceof NoValue ? new NoValue([part, ...error.path]) : error
  }
}

/** What a sender can pass for a body of any kind. */
export async function sampleBody(kind: BodyKind, sampling: Sampling): Promise<unknown> {
  const { random, preferred } = sampling
  if (kind.members) {
    const keys = Object.keys(kind.members)
    const type = keys.find((key) => key === preferred) ?? (keys[0] as string)
    return { type, data: await sampleBody(kind.members[type] as BodyKind, sampling) }
  }
  if (kind.schema) return samplePart('body', kind.schema, kind.place, sampling)
  if (kind.kind === 'text') return plausibleText('text', random)
  if (kind.kind === 'binary') {
    const type = kind.contentType.replace('*/*', 'application/octet-stream').replace('/*', '/x-sample')
    return { data: Uint8Array.from({ length: 64 }, () => random.int(0, 255)), name: 'sample', type }
  }
  const schemas = Object.entries(kind.items ?? {})
  const unlisted = Object.hasOwn(kind.items ?? {}, 'message') ? 'other' : 'message'
  const items = []
  for (let index = 0; schemas.length && index < Math.max(3, schemas.length); index++) {
    const [event, schema] = schemas[index % schemas.length] as [string, Schema]
    const data = await samplePart(`body.${event}`, schema, 'json', sampling)
    items.push(kind.kind === 'sse' ? { event: event === '*' ? unlisted : event, data, id: `${index + 1}` } : data)
  }
  return items
}
