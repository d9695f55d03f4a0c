import type { BodyKind } from '@routelock/contracts'
import type { Place, Schema } from '@routelock/contracts/internal'
import { NoValue } from './generate.ts'
import { plausibleText } from './plausible.ts'
import type { Random } from './random.ts'
import { sample } from './sample.ts'

/** Like `sample`, with the name of the part in front of a failure's path. */
export async function samplePart(part: string, schema: Schema, place: Place, random: Random): Promise<unknown> {
  try {
    return await sample(schema, place, random)
  } catch (error) {
    throw error instanceof NoValue ? new NoValue([part, ...error.path]) : error
  }
}

/** What a sender can pass for a body of any kind. Of a `media`, it is the `preferred` member or the first. */
export async function sampleBody(kind: BodyKind, random: Random, preferred?: string): Promise<unknown> {
  if (kind.members) {
    const keys = Object.keys(kind.members)
    const type = keys.find((key) => key === preferred) ?? (keys[0] as string)
    return { type, data: await sampleBody(kind.members[type] as BodyKind, random) }
  }
  if (kind.schema) return samplePart('body', kind.schema, kind.place, random)
  if (kind.kind === 'text') return plausibleText('text', random)
  if (kind.kind === 'binary') {
    const type = kind.contentType.replace('*/*', 'application/octet-stream').replace('/*', '/x-sample')
    return { data: Uint8Array.from({ length: 64 }, () => random.int(0, 255)), name: 'sample', type }
  }
  const schemas = Object.entries(kind.items ?? {})
  const items = []
  for (let index = 0; schemas.length && index < Math.max(3, schemas.length); index++) {
    const [event, schema] = schemas[index % schemas.length] as [string, Schema]
    const data = await samplePart(`body.${event}`, schema, 'json', random)
    items.push(kind.kind === 'sse' ? { event, data, id: `${index + 1}` } : data)
  }
  return items
}
