import { nodeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import type { Place } from '../rule.ts'
import { writeFieldsLeniently } from './lenient-fields.ts'
import { type Leniency, type Mismatch, writeLeniently } from './lenient-json.ts'
import { attempt } from './outcome.ts'

/** Like `toWire`, but what does not fit is reported and kept. Without a schema, nothing in the value is declared. */
export function despiteMismatches(
  schema: Schema | undefined,
  place: Place,
  value: unknown,
  leniency: Leniency,
): Promise<unknown> {
  const node = schema && nodeOf(schema)
  return node && place !== 'json'
    ? writeFieldsLeniently(node, place, value, leniency)
    : writeLeniently(node, value, leniency)
}

/** The paths of the keys in a received JSON value that its schema does not declare. */
export async function undeclaredKeysIn(schema: Schema, wire: unknown): Promise<string[]> {
  const paths = new Set<string>()
  const report = ({ path, kind }: Mismatch) => kind === 'undeclared' && paths.add(path)
  await writeLeniently(nodeOf(schema), wire, { strips: false, report }, (node, value) =>
    attempt(node, value, 'json', false),
  )
  return [...paths]
}
